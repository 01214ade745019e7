import { useLayoutEffect, useRef, type RefObject } from 'react';
import { handlePlaces } from '../../state/screen/screen';
import type { Pixel } from '../../view/shapes';

/**
 * Keeps a handle where `place` says, as often as `subscribe` calls back.
 * It is moved directly, so that a drag step renders no component. While `mayWait` holds, only its place is noted.
 */
export function usePlace(
  place: () => Pixel | null | undefined,
  subscribe: (listener: () => void) => () => void,
  mayWait?: (handle: HTMLElement) => boolean,
): RefObject<HTMLDivElement> {
  const handle = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = handle.current!;
    let shown: Pixel | undefined;
    const move = (): void => {
      const at = place();
      if (!at) return;
      handlePlaces.set(element, at);
      if ((at.x === shown?.x && at.y === shown.y) || mayWait?.(element)) return;
      shown = at;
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
