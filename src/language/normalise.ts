import type { Budget } from './limits';

/** Reads `key value key value …`. */
export function table(pairs: string): Map<string, string> {
  const words = pairs.split(' ');
  return new Map(words.flatMap((word, at) => (at % 2 ? [] : [[word, words[at + 1]!]])));
}

/**
 * Other spellings of our signs. Four signs exist only after this step: `‾` follows what it conjugates
 * and `¯` comes before it, `↑` starts a superscript, and `⁄` a fraction with two arguments.
 */
const SIGNS = table(
  '− - × · ⋅ · ∙ · • · ∗ * ÷ / ∕ / ⁄ / º ° ˚ ° ◦ ° ∘ ° 〖 ( 〗 ) ∟ ∠ /_ ∠ ∡ ∠ ∢ ∠ ⦟ ∠ ί i ί i ≤ <= ⩽ <= ≦ <= ≥ >= ⩾ >= ≧ >= ≠ != ' +
    "∧ ∩ ∨ ∪ & ∩ && ∩ ∣ | │ | ⟨ < ⟩ > ′ ' ’ ' ℜ Re ℑ Im ∛ √[3] ∜ √[4] ˆ ^ \u0304 ‾ \u0305 ‾ ‾ ‾ ¯ ‾ ** ^ // / /= != ~= != +/- ± " +
    // Private characters: Mathematica's, then those of the Symbol font in PDFs.
    '\uf74e i \uf74d e \uf070 π \uf0a3 <= \uf0b0 ° \uf0b1 ± \uf0b3 >= \uf0b4 · \uf0d0 ∠ \uf0d6 √ ' +
    'ComplexInfinity (∞,NaN) MinValue (-MAX) {,} , =< <= => >= where ∩ for ∩ \\parallel ∥ \\phase ∠ \\| | ' +
    '\\cdot · \\times · \\div / \\pm ± \\mp ∓ \\le <= \\leq <= \\leqslant <= \\ge >= \\geq >= \\geqslant >= \\ne != \\neq != ' +
    '\\lt < \\gt > \\cap ∩ \\land ∩ \\cup ∪ \\lor ∪ \\in ∈ \\infty ∞ \\angle ∠ \\degree ° \\sqrt √ \\bar ¯ \\overline ¯ ' +
    '\\frac ⁄ \\dfrac ⁄ \\tfrac ⁄ \\lvert | \\rvert | \\vert | \\mid | \\{ { \\} } \\imath i \\jmath j \\ldots .. \\dots .. ' +
    '\\pi π \\alpha α \\beta β \\gamma γ \\delta δ \\zeta ζ \\theta θ \\lambda λ \\mu μ \\rho ρ \\sigma σ \\tau τ ' +
    '\\imaginaryI i \\imaginaryJ j \\cfrac ⁄ \\ast * \\lbrack [ \\rbrack ] \\lbrace { \\rbrace } \\lparen ( \\rparen ) ' +
    // The tab keeps `2e+3` from being one numeral.
    '\\exponentialE e\t \\wedge ∩ \\vee ∪ \\colon : \\coloneq := \\vartheta θ ' +
    '¬ \tnot\t ∁ \tnot\t ∖ ∩not\t \\setminus ∩not\t \\neg \tnot\t \\complement \tnot\t ' +
    '⌊ \tfloor( ⌋ ) ⌈ \tceil( ⌉ ) \\lfloor \tfloor( \\rfloor ) \\lceil \tceil( \\rceil ) ' +
    '\\int ∫ \\oint ∮ \\phi φ \\varphi φ \\psi ψ \\omega ω',
);

const plain = (text: string): string => text.normalize('NFKC').replace(/[−⁄]/g, (sign) => SIGNS.get(sign)!);

type Rule = readonly [RegExp, (match: string) => string];

/** The first rule that matches wins. No pattern has a capturing group. */
const RULES: readonly Rule[] = [
  [/\\\[\w{2,12}\]/, (match) => match.slice(2, -1).replace(/Imaginary|Exponential/, '')],
  [/\('[^']{1,60}'\)|^"[^"]{1,60}"$/, (match) => match.replace(/['"]/g, '')],
  // What only decorates in programs: prompts, module names, types and their sizes.
  [
    /^(?:>>>?|julia>)|\b(?:np|numpy|c?math|Math|cmplx|Complex|[dD]ouble)\.(?=[A-Za-z])|std::|\bnew |<(?:double|float)>|Complex(?:F\d\d|\{\w{1,9}\})(?=\[)|\{(?:Float|Int)\d\d\}|\bfloat\d{0,3}(?=\()|, ?(?:dtype|kind)=[\w.]+|32(?<=(?:Inf|NaN)32)|\(ind\)(?<=nan.{5})|%(?=[ipe])|\.(?=[*/^])(?<=[A-Za-z)\]].)/,
    () => '',
  ],
  // What only decorates in print: fonts, sizes of brackets, spaces between thousands, and the end of a sentence.
  [
    /\$|\\(?:no)?limits|,(?= where| for)|\{ ?\}(?= ?\^)|\\(?:m?left|m?right|[bB]igg?[lr]?|displaystyle|(?:math)?rm(?= ))\b|\\[!()[\]]|[\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]|&(?==)|(?:[\u2009\u202f](?=\d{3})|\u00a0(?=\d{3},))(?<=\d.)|\.$(?<=[^\d.].)|。$|(?:,|\\\\|(?:,(?<!, ?\p{L},)|where|for) ?\p{L} ?∈ ?ℂ\.?)$/u,
    () => '',
  ],
  [/(?:ℂ|\\mathbb ?\{C\}) ?(?:∖|\\setminus|\\ )/, () => 'not '],
  [/\\[,;: ]|\\q?quad|~(?!=)/, () => ' '],
  // In Spain a polar form is written with its angle as an index.
  [/_(?<=\d.)(?=\{?[-−]?[\d.,]{1,20}[°º])/, () => '∠'],
  [/ \|\| /, () => ' ∥ '],
  [/x(?<=\d ?x)(?= ?10[\^⁰¹²³⁴-⁻])/, () => '·'],
  [/[⁰ᵒo](?<=∠ ?[-−]?[\d.]{1,20}.)(?!\p{L})/u, () => '°'],
  // Scans put a space between any two signs, and editors nest fonts: `\operatorname { R e }`, `\operatorname{\mathrm{Re}}`.
  [
    /\\(?:math[a-z]{2,6}|operatorname\*?|text[a-z]{0,2}|boldsymbol) ?\{(?:[ ~\w]{1,20}| ?\\math[a-z]{2} ?\{[ \w]{1,20}\} ?)\}/,
    (match) => match.replace(/.*\{|\}.*|~|(?<=\b\w) (?=\w\b)/g, ''),
  ],
  [/\^ ?(?:\\circ|\{ ?\\circ ?\})/, () => '°'],
  [/\^ ?(?:[*∗]|\\ast|\\star|[{(] ?(?:[*∗]|\\ast|\\star) ?[})])/, () => '‾'],
  [/ ?\^ ?(?:\\prime|\{ ?\\prime ?\})/, () => "'"],
  [/\\[dt]?frac ?\d ?\d/, (match) => match.replace(/\D*(.) ?(.)/, '⁄{$1}{$2}')],
  [/\\(?:bar|overline) ?\{ ?[A-Za-z] ?\}(?= ?_)/, (match) => `¯${match.slice(0, -1).trim().at(-1)}`],
  [/\\sqrt ?\[ ?\w{1,9} ?\]/, (match) => `√${match.slice(5).replaceAll(' ', '')}`],
  // The tab keeps the base of a logarithm apart from its argument.
  [
    /(?:[₀-₉](?<=log.)[₀-₉]{0,8}|_(?<=log.)\{\w{1,9}\})(?=\w)/,
    (match) => `_${plain(match).replace(/[\W_]/g, '')}\t`,
  ],
  [/[⁰¹²³⁴-⁾ⁱⁿᶿ]{1,40}/, (match) => `↑{${plain(match)}}`],
  [
    /[\u0304\u0305]?(?:[₀-₉ₐ-ₜ]{1,20}| ?_ ?\{[ \w]{1,20}\})|[\u0304\u0305]_?\d{1,9}/,
    (match) => `_${plain(match).replace(/[\W_]/g, '')}${/^[\u0304\u0305]/.test(match) ? '‾' : ''}`,
  ],
  [/\d{1,3} ?[¼-¾⅐-⅞]/, (match) => `(${match.slice(0, -1)}+${plain(match.slice(-1))})`],
  // Not in round brackets, which would end the argument of `cos ⅔π`.
  [/[¼-¾⅐-⅞]/, (match) => `⁄{${plain(match).replace('/', '}{')}}`],
  [/[\uf020-\uf03e]/, (match) => String.fromCharCode(match.charCodeAt(0) - 0xf000)],
  // Some PDFs give a soft hyphen for a minus.
  [/[\u00ad\u2010-\u2015]/, () => '-'],
  [/\\(?:[A-Za-z]{1,20}|[{|}%])/, (match) => SIGNS.get(match) ?? match.slice(1)],
  [
    /\*\*|\/[/_]|[/~]=|=[<>](?= )|&&?|\+\/-|\{,\}|\b(?:ComplexInfinity|MinValue|where|for)\b|[^\0-~]/,
    (match) => {
      const [letter, accent] = match.normalize('NFD');
      return SIGNS.get(match) ?? (accent === '\u0304' ? `${letter}‾` : plain(match));
    },
  ],
];

const anyOf = (rules: readonly Rule[]): RegExp =>
  new RegExp(rules.map(([pattern]) => `(${pattern.source})`).join('|'), 'gu');

/** In a scan even the digits of a number stand apart: `6 0 ^ { \circ }`. Anywhere else `6 0` is a mistake. */
const IS_SCAN = /(?:[\^_]|\\[a-z]{2,12}) \{ /;
const SCAN_RULES: readonly Rule[] = [...RULES, [/ (?<=\d )(?=\d|\. \d)| (?<=\d \. )(?=\d)/, () => '']];
const [ANY_RULE, ANY_SCAN_RULE] = [anyOf(RULES), anyOf(SCAN_RULES)];

export interface Normalised {
  readonly text: string;
  /** The place in the written text of a place in `text`. A start comes after what was dropped there. */
  readonly origin: (at: number, isStart?: boolean) => number;
}

/** Rewrites Unicode, LaTeX and other programs' spellings into the few signs that the scanner knows. */
export function normalise(written: string, budget: Budget): Normalised {
  let text = '';
  let done = 0;
  // Each change of length: where it ends in `text` (half a place on, if it left nothing), and in `written`.
  const ends = [0];
  const origins = [0];
  const anyRule = IS_SCAN.test(written) ? ANY_SCAN_RULE : ANY_RULE;
  anyRule.lastIndex = 0;
  for (let match; (match = anyRule.exec(written));) {
    budget.spend(24 + match[0].length * 4);
    const [found, ...groups] = match;
    const replacement = SCAN_RULES[groups.indexOf(found)]![1](found);
    text += written.slice(done, match.index) + replacement;
    done = match.index + found.length;
    if (replacement.length !== found.length) {
      ends.push(text.length + (replacement ? 0 : 0.5));
      origins.push(done);
    }
  }
  const origin = (at: number, isStart = false): number => {
    let low = 0;
    for (let high = ends.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (ends[middle]! <= at + (isStart ? 0.5 : 0)) low = middle;
      else high = middle;
    }
    return Math.min(origins[low]! + at - Math.floor(ends[low]!), origins[low + 1] ?? written.length);
  };
  return { text: text + written.slice(done), origin };
}
