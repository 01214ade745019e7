import { useRef } from 'react';

/** For a plain object or an array. zustand's own builds two maps for each comparison, which shows in a drag. */
function hasSameParts(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.is(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** A selector that keeps its last result for as long as the new one has the same parts. */
export function useShallow<State, Part>(select: (state: State) => Part): (state: State) => Part {
  const last = useRef<Part>();
  return (state) => {
    const next = select(state);
    // The two are equal only once there has been a result.
    return hasSameParts(last.current, next) ? (last.current as Part) : (last.current = next);
  };
}
