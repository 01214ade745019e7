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
  '− - – - — - ‐ - ‑ - × · ⋅ · ∙ · • · ∗ * ÷ / ∕ / ⁄ / º ° ˚ ° ∡ ∠ ∢ ∠ ⦟ ∠ ί i ί i ≤ <= ⩽ <= ≦ <= ≥ >= ⩾ >= ≧ >= ≠ != ' +
    "∧ ∩ ∨ ∪ && ∩ ∣ | │ | ⟨ < ⟩ > ′ ' ’ ' ℜ Re ℑ Im ∛ √[3] ∜ √[4] ˆ ^ \u0304 ‾ \u0305 ‾ ‾ ‾ ¯ ‾ ** ^ // / /= != ~= != +/- ± " +
    '\\cdot · \\times · \\div / \\pm ± \\mp ∓ \\le <= \\leq <= \\leqslant <= \\ge >= \\geq >= \\geqslant >= \\ne != \\neq != ' +
    '\\lt < \\gt > \\cap ∩ \\land ∩ \\cup ∪ \\lor ∪ \\in ∈ \\infty ∞ \\angle ∠ \\degree ° \\sqrt √ \\bar ¯ \\overline ¯ ' +
    '\\frac ⁄ \\dfrac ⁄ \\tfrac ⁄ \\lvert | \\rvert | \\vert | \\mid | \\{ { \\} } \\imath i \\jmath j \\ldots .. \\dots .. ' +
    '\\pi π \\alpha α \\beta β \\gamma γ \\delta δ \\zeta ζ \\theta θ \\lambda λ \\mu μ \\rho ρ \\sigma σ \\tau τ ' +
    '\\phi φ \\varphi φ \\psi ψ \\omega ω',
);

const plain = (text: string): string => text.normalize('NFKC').replace(/[−⁄]/g, (sign) => SIGNS.get(sign)!);

/** The first rule that matches wins. No pattern has a capturing group. */
const RULES: readonly (readonly [RegExp, (match: string) => string])[] = [
  // What only decorates: module names, type parameters, sizes of brackets, and marks of no width.
  [
    /\b(?:np|numpy|c?math|Math|cmplx|Complex)\.(?=[A-Za-z])|std::|\bnew |<(?:double|float)>|\{(?:Float|Int)\d\d\}|, ?dtype=\w+|%(?=[ipe])|(?<=[A-Za-z)\]])\.(?=[*/^])|\$|\\(?:left|right|[bB]igg?[lr]?|displaystyle)\b|\\[!()[\]]|[\u200b-\u200f\u2060-\u2063]/,
    () => '',
  ],
  [/\\[,;: ]|\\q?quad/, () => ' '],
  [/\\(?:math[a-z]{2}|operatorname|text)\{[ \w]{1,20}\}/, (match) => match.slice(match.indexOf('{') + 1, -1)],
  [/\^(?:\\circ|\{\\circ\})/, () => '°'],
  [/\^(?:[*∗]|\\ast|[{(](?:\*|\\ast)[})])/, () => '‾'],
  [/\\[dt]?frac ?\d\d/, (match) => `(${match.at(-2)}/${match.at(-1)})`],
  [/\\(?:bar|overline)\{[A-Za-z]\}(?=_)/, (match) => `¯${match.at(-2)}`],
  [/[⁰¹²³⁴-⁾ⁱⁿᶿ]{1,40}/, (match) => `↑{${plain(match)}}`],
  [
    /[\u0304\u0305]?(?:[₀-₉ₐ-ₜ]{1,20}|_\{\w{1,20}\})|[\u0304\u0305]_?\d{1,9}/,
    (match) => `_${plain(match).replace(/[\W_]/g, '')}${/^[\u0304\u0305]/.test(match) ? '‾' : ''}`,
  ],
  [/\d{0,3}[¼-¾⅐-⅞]/, (match) => `(${match.slice(0, -1).replace(/.$/, '$&+')}${plain(match.slice(-1))})`],
  [/\\(?:[A-Za-z]{1,20}|[{}])/, (match) => SIGNS.get(match) ?? match.slice(1)],
  [
    /\*\*|\/\/|[/~]=|&&|\+\/-|[^\0-~]/,
    (match) => {
      const [letter, accent] = match.normalize('NFD');
      return SIGNS.get(match) ?? (accent === '\u0304' ? `${letter}‾` : plain(match));
    },
  ],
];

const ANY_RULE = new RegExp(RULES.map(([pattern]) => `(${pattern.source})`).join('|'), 'gu');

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
  ANY_RULE.lastIndex = 0;
  for (let match; (match = ANY_RULE.exec(written));) {
    budget.spend(24 + match[0].length * 4);
    const [found, ...groups] = match;
    const replacement = RULES[groups.indexOf(found)]![1](found);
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
