export interface Grammar {
  /** The form that goes with a count. A `#` in it stands for the count. */
  readonly plural: (count: number, one: string, other: string) => string;
  /** 100,000 */
  readonly grouped: (count: number) => string;
  /** a, b and c */
  readonly listed: (items: readonly string[]) => string;
}

export function grammarOf(locale: string): Grammar {
  const [rules, and] = [new Intl.PluralRules(locale), new Intl.ListFormat(locale)];
  // `toLocaleString` would build its format anew at each call.
  const numbers = new Intl.NumberFormat(locale);
  const grouped = (count: number): string => numbers.format(count);
  return {
    plural: (count, one, other) => (rules.select(count) === 'one' ? one : other).replace('#', grouped(count)),
    grouped,
    listed: (items) => and.format(items),
  };
}
