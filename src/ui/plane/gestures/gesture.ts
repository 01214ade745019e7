import type { Pixel } from '../../../scene/shapes';

/** A pointer on the plane, with the keys that are held. */
export interface Touch extends Pixel {
  readonly id: number;
  readonly shift: boolean;
  readonly alt: boolean;
  readonly control: boolean;
}

/** What pointers do between going down and coming up. */
export interface Gesture {
  move(touch: Touch): void;
  /** Called when the pointer comes up without having moved. */
  tap?(touch: Touch): void;
  /** Takes back what the gesture did. */
  cancel(): void;
}
