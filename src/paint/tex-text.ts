// A label as LaTeX that needs no package. Whatever the label holds, it is set as text and runs no command.
import type { TextShape } from '../view/shapes';

const GREEK = (
  'αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu ' +
  'ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ' +
  'ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega'
).split(' ');
const SIGNS = (
  '·cdot ⋅cdot ×times ÷div ±pm ∓mp √surd ∠angle ≤le ≥ge ≠ne ≈approx ∞infty ∩cap ∪cup ∈in …ldots →to ∫int ∮oint ' +
  '∑sum ∏prod ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ℜRe ℑIm \\backslash ~sim'
).split(' ');

/** What is written in maths mode, in a label of either face. */
const MATHS: ReadonlyMap<string, string> = new Map([
  ...[...GREEK, ...SIGNS].map((entry) => [entry[0]!, `\\${entry.slice(1)} `] as const),
  ...[...'<>|'].map((sign) => [sign, sign] as const),
  ...[...'{}'].map((sign) => [sign, `\\${sign}`] as const),
  ...Object.entries({
    '−': '-',
    '°': '{}^\\circ ',
    º: '{}^\\circ ',
    '′': "{}'",
    '∛': '\\sqrt[3]{}',
    '∜': '\\sqrt[4]{}',
    ℝ: '\\mathbf{R}',
    ℂ: '\\mathbf{C}',
    ο: 'o',
  }),
]);

/** What is written in text mode. */
const TEXT: ReadonlyMap<string, string> = new Map([
  ...[...'#$%&_'].map((sign) => [sign, `\\${sign}`] as const),
  ...Object.entries({
    '^': '\\^{}',
    '"': "''",
    '“': '``',
    '”': "''",
    '‘': '`',
    '’': "'",
    '–': '--',
    ß: '\\ss{}',
  }),
]);

/** The commands of accents in text mode and in maths mode, by combining mark. */
const ACCENTS: Readonly<Record<string, readonly [text: string, maths: string]>> = {
  '\u0300': ['`', 'grave'],
  '\u0301': ["'", 'acute'],
  '\u0302': ['^', 'hat'],
  '\u0303': ['~', 'tilde'],
  '\u0304': ['=', 'bar'],
  '\u0305': ['=', 'bar'],
  '\u0308': ['"', 'ddot'],
};

/** Defines `\glyph`, which sets a character if the document can, and a question mark rather than fail. */
export const GLYPH = String.raw`\def\glyph#1{\ifdefined\Umathchar#1\else\ifcsname u8:\detokenize{#1}\endcsname#1\else?\fi\fi}`;

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱ';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉';
const TOKEN = `[${RAISED}]+|[${LOWERED}]+|\\P{M}\\p{M}*`;
const TOKENS = {
  plain: new RegExp(`[_^‾]\\{|${TOKEN}`, 'gu'),
  // The mark of a group, a number, a word that is set upright, or else as in a plain label.
  name: new RegExp(
    `[_^‾]\\{|\\d[\\d.]*|(?<![a-z])(?:Res?|Im|arg|exp|ln|log|lim|cis|a?(?:sin|cos|tan)h?)(?![a-z])|${TOKEN}`,
    'gu',
  ),
};
const GROUP = /^[_^‾]\{/;

function characterTex(character: string, isMaths: boolean): string {
  const [maths, text] = [MATHS.get(character), TEXT.get(character)];
  if (maths) return isMaths ? maths : `$${maths.trim()}$`;
  if (/[\s\p{C}]/u.test(character)) return isMaths ? '\\,' : ' ';
  if (!text && character <= '~') return isMaths && character === "'" ? "{}'" : character;
  const set = text ?? `\\glyph{${character}}`;
  return isMaths ? `\\mbox{${set}}` : set;
}

function letterTex(token: string, isMaths: boolean): string {
  if (/^[\d.]+$/.test(token)) return token;
  const [base = '', ...marks] = token.normalize('NFD');
  const accents = marks.map((mark) => ACCENTS[mark]);
  if (MATHS.has(token) || !accents.every((accent) => accent !== undefined))
    return [...token.normalize('NFC')].map((character) => characterTex(character, isMaths)).join('');
  return accents.reduce(
    (inner, accent) => `\\${accent[isMaths ? 1 : 0]}{${inner}}`,
    characterTex(base, isMaths),
  );
}

/** The place of the token that closes the one at `start`, or the end if none does. */
function closing(tokens: readonly string[], start: number, opens: RegExp, closer: string): number {
  for (let [at, depth] = [start, 0]; at < tokens.length; at++)
    if ((depth += opens.test(tokens[at]!) ? 1 : tokens[at] === closer ? -1 : 0) === 0) return at;
  return tokens.length;
}

/** A group, a script or a root that starts at a token, in maths mode, and the place of its last token. */
function compoundTex(tokens: readonly string[], at: number, isMaths: boolean): [string, number] | undefined {
  const token = tokens[at]!;
  const around = (command: string, from: number, to: number, last = to): [string, number] => [
    `${command}{${lineTex(tokens.slice(from, to).join(''), 'name')}}`,
    last,
  ];
  if (GROUP.test(token))
    return around(token[0] === '‾' ? '\\overline' : token[0]!, at + 1, closing(tokens, at, GROUP, '}'));
  if (token === '√' && tokens[at + 1] === '(')
    return around('\\sqrt', at + 2, closing(tokens, at + 1, /\(/, ')'));
  if (token === '√' && /^[\p{L}\d]/u.test(tokens[at + 1] ?? '')) {
    const goesOn = isMaths ? /^[₀-₉]/ : /^[\d.]/;
    let end = at + 2;
    while (goesOn.test(tokens[end] ?? '')) end++;
    return around('\\sqrt', at + 1, end, end - 1);
  }
  const mark = RAISED.includes(token[0]!) ? '^' : LOWERED.includes(token[0]!) ? '_' : undefined;
  return mark && [`${mark}{${token.normalize('NFKC').replaceAll('−', '-')}}`, at];
}

function lineTex(text: string, face: TextShape['face']): string {
  const isMaths = face === 'name';
  // Maths mode spaces its own operators.
  const spaced = isMaths ? text.replace(/ *([-−+=<>≤≥≠±·×∩∪]) */g, '$1') : text;
  const tokens = spaced.match(TOKENS[face]) ?? [];
  let tex = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const [compound, last = at] = compoundTex(tokens, at, isMaths) ?? [];
    at = last;
    if (!compound) tex += /^[a-z]{2}/i.test(token) ? `\\mathrm{${token}}` : letterTex(token, isMaths);
    else if (!isMaths) tex += `$${compound}$`;
    // TeX refuses a second script on one letter.
    else tex += compound[0] === '\\' || /[\w)|]$/.test(tex) ? compound : `{}${compound}`;
  }
  return tex;
}

export function labelTex({ text, face }: Pick<TextShape, 'text' | 'face'>): string {
  const tex = lineTex(text, face);
  return face === 'name' && tex ? `$${tex}$` : tex;
}
