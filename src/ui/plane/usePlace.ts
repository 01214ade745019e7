import { useLayoutEffect, useRef, type RefObject } from 'react';
import { handlePlaces } from '../../state/screen/screen';
import type { Pixel } from '../../view/shapes';

/**
 * Keeps a handle where `place` says, as often as `subscribe` calls back.
 * It is moved directly, so that a drag step renders no component.
 */
export function usePlace(
  place: () => Pixel | null | undefined,
  subscribe: (listener: () => void) => () => void,
): RefObject<HTMLDivElement> {
  const handle = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = handle.current!;
    const move = (): void => {
      const [at, shown] = [place(), handlePlaces.get(element)];
      if (!at || (at.x === shown?.x && at.y === shown.y)) return;
      handlePlaces.set(element, at);
      element.style.transform = `translate(${at.x}px, ${at.y}px)`;
    };
    move();
    const unsubscribe = subscribe(move);
    return () => {
      unsubscribe();
      handlePlaces.delete(element);
    };
  });
  return handle;
}
