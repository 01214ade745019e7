// Caches of pure functions. They hold no state: without them every answer would be the same, and slower.
// An answer may hold words, so it is kept only for the language that it was made in.
import { language, type Language } from '../messages/locale';

interface Kept<Value> {
  readonly value: Value;
  readonly language: Language;
}

/** Keeps the last answer, for a function that is asked again and again about one thing. */
export function memoizeLast<Key, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  let last: (Kept<Value> & { key: Key }) | undefined;
  return (key) =>
    (last?.key === key && last.language === language()
      ? last
      : (last = { key, value: derive(key), language: language() })
    ).value;
}

/** `derive` may depend on nothing but the `owner` and the `conditions`. */
export type Cache<Value> = (owner: object, conditions: readonly unknown[], derive: () => Value) => Value;

/** Keeps an answer about each object, for as long as that object lives and the conditions are the same. */
export function createCache<Value>(): Cache<Value> {
  const known = new WeakMap<object, Kept<Value> & { conditions: readonly unknown[] }>();
  return (owner, conditions, derive) => {
    let kept = known.get(owner);
    if (kept?.language !== language() || kept.conditions.some((part, k) => part !== conditions[k]))
      known.set(owner, (kept = { conditions, value: derive(), language: language() }));
    return kept.value;
  };
}

/** Keeps the answer about an object for as long as that object lives. */
export function memoize<Key extends object, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const cached = createCache<Value>();
  return (key) => cached(key, [], () => derive(key));
}

const MOST_TEXTS = 10_000;

export function memoizeText(derive: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    if (known.size > MOST_TEXTS) known.clear();
    return known.get(text) ?? known.set(text, derive(text)).get(text)!;
  };
}
