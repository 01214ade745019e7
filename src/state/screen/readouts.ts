// To set five numbers as text costs the browser as much as to compose a picture, so in a gesture the worker paints
// them, and the exact forms under them. Their elements still hold each value, for a script to read.
import { textWidth } from '../../view/text-runs';
import { subscribe } from '../store';
import { cancelPaint, paintSoon } from '../view/frames';
import type { Cover, Covers } from './covers';
import type { Lettering } from './orders';

type Reading = HTMLInputElement | HTMLOutputElement;

/** Where and how a number is set. A long one has smaller type. */
interface Slot extends Omit<Lettering, 'text'> {
  readonly isLong: boolean;
  readonly size: number;
  readonly width: number;
  /** On a phone a form stands behind its number, and not in a line of its own. */
  readonly isOverlaid: boolean;
}

/** A change in one of these gives the numbers back to the browser until the next step. */
const LOOKS = ['settings', 'appearance', 'systemIsDark', 'language', 'revealed'] as const;

const isLong = (line: Element): boolean => line.hasAttribute('data-long');

function measure(line: Element, corner: DOMRect): Slot {
  const { x, y, width, height } = line.getBoundingClientRect();
  const { fontSize, fontFamily, fontWeight, color, letterSpacing, position } = getComputedStyle(line);
  return {
    at: { x: x - corner.x, y: y + height / 2 - corner.y },
    style: {
      font: `${fontWeight} ${fontSize} ${fontFamily}`,
      fillStyle: color,
      letterSpacing: `${parseFloat(letterSpacing) || 0}px`,
    },
    isLong: isLong(line),
    size: parseFloat(fontSize),
    width,
    isOverlaid: position === 'absolute',
  };
}

export function coverReadouts(covers: Covers): void {
  const slots = new Map<Element, Slot | undefined>();
  // The columns shift with the length of the heading, and one that is removed has no size.
  const observer = new ResizeObserver(() => {
    for (const line of slots.keys()) slots.set(line, undefined);
    paintSoon(paint);
  });
  let cover: Cover | undefined;
  let corner: DOMRect | undefined;
  /** Once a number may have to wrap or be cut, the rest of the gesture is left to the browser. */
  let isCramped = false;

  function uncover(): void {
    cancelPaint(paint);
    observer.disconnect();
    for (const line of slots.keys()) line.removeAttribute('data-painted');
    slots.clear();
    cover?.remove();
    cover = undefined;
  }

  function slotOf(line: Element): Slot {
    if (!slots.has(line)) observer.observe(line);
    let slot = slots.get(line);
    if (slot?.isLong !== isLong(line))
      slots.set(line, (slot = measure(line, (corner = cover!.element.getBoundingClientRect()))));
    return slot;
  }

  function letteringOf({ parentElement, localName, value: text }: Reading): Lettering {
    const { at, style, size, width } = slotOf(parentElement!);
    // A field has a border to keep within.
    isCramped ||= textWidth(text, size, 'plain') > width - (localName === 'input' ? size : 0);
    return { text, at, style };
  }

  /** A remark in words does not change in a drag, and is left to the browser. */
  function formUnder({ parentElement }: Reading): Lettering | [] {
    const line = parentElement!.nextElementSibling!;
    const text = line.textContent;
    // A blank is one invisible sign.
    if (text.length < 2) return [];
    const { at, style, width, isOverlaid } = slotOf(line);
    const isPainted = line.toggleAttribute('data-painted', !isOverlaid && !line.hasAttribute('data-words'));
    return isPainted ? { text, at, style, room: width } : [];
  }

  function paint(): void {
    const host = document.querySelector('.readouts');
    const readings = [...(host?.querySelectorAll<Reading>('.reading > *') ?? [])];
    const isTyping = readings.some((reading) => reading === document.activeElement);
    if (!host || readings.length === 0 || isTyping || isCramped || !covers.isReady()) return uncover();
    if (!cover) host.append((cover = covers.open(host)).element);
    const texts = readings.map(letteringOf).concat(readings.flatMap(formUnder));
    if (isCramped) uncover();
    else if (cover.show({ kind: 'texts', width: corner!.width, height: corner!.height, texts }))
      for (const { parentElement } of readings) parentElement!.toggleAttribute('data-painted', true);
  }

  subscribe((now, before) => {
    isCramped &&= now.busy;
    if (cover && (!now.busy || LOOKS.some((part) => now[part] !== before[part]))) uncover();
    if (now.busy && (cover || now.sheet !== before.sheet)) paintSoon(paint);
  });
}
