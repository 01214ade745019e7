// To set the text of five fields costs the browser more than to compose a picture. So in a gesture the worker paints
// the numbers of a point's readouts. The fields still hold their values, for a screen reader or a script.
import { subscribe } from '../store';
import { cancelPaint, paintSoon } from '../view/frames';
import type { Cover, Covers } from './covers';
import type { Field } from './orders';

/** A field has smaller type while its number is long. */
type Measured = Omit<Field, 'text'> & { readonly isLong: boolean };

/** A change in one of these gives the fields back to the browser until the next step. */
const LOOKS = ['settings', 'appearance', 'systemIsDark', 'language', 'revealed'] as const;

const isLong = (input: Element): boolean => input.parentElement!.hasAttribute('data-long');

function measure(input: HTMLInputElement, corner: DOMRect): Measured {
  const { x, y, width, height } = input.getBoundingClientRect();
  const { fontSize, fontFamily, fontWeight, paddingLeft } = getComputedStyle(input);
  const inset = input.clientLeft + parseFloat(paddingLeft);
  return {
    box: { x: x - corner.x + inset, y: y - corner.y, width: width - 2 * inset, height },
    font: `${fontWeight} ${fontSize} ${fontFamily}`,
    colour: getComputedStyle(input.parentElement!).color,
    isLong: isLong(input),
  };
}

export function coverFields(covers: Covers): void {
  const measured = new Map<HTMLInputElement, Measured | undefined>();
  // The columns shift with the length of the heading, and a field that is removed has no size.
  const observer = new ResizeObserver(() => {
    for (const input of measured.keys()) measured.set(input, undefined);
    paintSoon(paint);
  });
  let cover: Cover | undefined;
  let corner: DOMRect | undefined;

  function uncover(): void {
    cancelPaint(paint);
    observer.disconnect();
    for (const input of measured.keys()) input.removeAttribute('data-painted');
    measured.clear();
    cover?.remove();
    cover = undefined;
  }

  function fieldOf(input: HTMLInputElement): Field {
    if (!measured.has(input)) observer.observe(input);
    let known = measured.get(input);
    if (known?.isLong !== isLong(input)) {
      corner = cover!.element.getBoundingClientRect();
      measured.set(input, (known = measure(input, corner)));
    }
    return { box: known.box, font: known.font, colour: known.colour, text: input.value };
  }

  function paint(): void {
    const host = document.querySelector('.readouts');
    const inputs = [...(host?.getElementsByTagName('input') ?? [])];
    const isTyping = inputs.some((input) => input === document.activeElement);
    if (!host || inputs.length === 0 || isTyping || !covers.isReady()) return uncover();
    if (!cover) host.append((cover = covers.open(host)).element);
    const fields = inputs.map(fieldOf);
    if (cover.show({ kind: 'fields', width: corner!.width, height: corner!.height, fields }))
      for (const input of inputs) input.toggleAttribute('data-painted', true);
  }

  subscribe((now, before) => {
    if (cover && (!now.busy || LOOKS.some((part) => now[part] !== before[part]))) uncover();
    if (now.busy && (cover || now.sheet !== before.sheet)) paintSoon(paint);
  });
}
