// What books and other programs write, and a line cannot hold. Such a line's mistake says what to write instead.
import type { Fact } from '../messages/fact';
import type { Mistake } from './mistake';

const leaveOut = (name: string): Fact => ({ code: 'instructionWord', name });

const HABITS: readonly (readonly [RegExp, (text: string) => Fact])[] = [
  [/^(?:expand|factor(?:i[sz]e)?)\b(?! *[=:])/i, (name) => ({ code: 'notRearranged', name })],
  [
    /^(?:solve|simplify|evaluate|calculate|compute|find|sketch|plot|draw|express|write)\b(?! *[=:])/i,
    leaveOut,
  ],
  [/= ?\?$/, leaveOut],
  [/\bin (?:[a-z-]+ ){1,2}form$/i, (name) => ({ code: 'formInWords', name })],
  [
    /\+ ?(?:\.\.\.|…)|\bsum\((?:\p{L} ?=|[^,]{0,99}(\p{L})[^,]{0,99}, ?\1,)/iu,
    () => ({ code: 'sumWithoutIndex' }),
  ],
  [/ℕ|∈ ?N$|ℤ[+⁺]|positive integer|natural number/, () => ({ code: 'naturalNumbers' })],
  [/^\p{L}_?[({]?[nk] ?\+ ?1[)}]? ?=/u, () => ({ code: 'recurrence' })],
  [/\b(?:[a-z]?bar|quer|barre)\b(?! ?[=(])/, () => ({ code: 'barInWords' })],
  [
    /\b(?:und|oder|et|ou)\b|\b(?:es|est|ist) (?:re[ae]l|réel|imagin)\p{L}*/u,
    (name) => ({ code: 'wordsInEnglish', name }),
  ],
  [/:(?<=(?:\)|\b\d{1,20}i?) ?:)(?= ?[(\d])/, () => ({ code: 'colonForDivision' })],
  [/\.(?:real|imag|conjugate)\b/, (name) => ({ code: 'partAfterDot', name })],
  [/\bof\b/, () => ({ code: 'argumentAfterOf' })],
  [/(?<=^\p{L} ?: ?\p{L} ?)(?:->|→|↦)/u, () => ({ code: 'mappingArrow' })],
];

/** For a line that is a mistake anyway. A word that the worksheet defines is its own. */
export function habitIn(body: string, isDefined: (key: string) => boolean): Mistake | undefined {
  for (const [pattern, factOf] of HABITS) {
    const found = pattern.exec(body);
    if (found && !isDefined(found[0]))
      return { fact: factOf(found[0]), from: found.index, to: found.index + found[0].length };
  }
  return undefined;
}
