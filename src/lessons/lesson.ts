import type { ArgandDocument } from '../document/document';
import { DEFAULT_SETTINGS, type Settings } from '../scene/settings';

export interface Lesson {
  /** One line for the gallery. */
  readonly summary: string;
  readonly document: ArgandDocument;
}

export interface Topic {
  readonly name: string;
  readonly lessons: readonly Lesson[];
}

interface Plan {
  readonly title: string;
  readonly summary: string;
  readonly lines: readonly string[];
  /** How the line begins whose construction is shown first. */
  readonly select: string;
  /** A square that holds the figure, and every place that the lesson sends a point to. */
  readonly view: readonly [re: number, im: number, span: number];
  readonly settings?: Partial<Settings>;
}

export function lesson({ title, summary, lines, select, view: [re, im, span], settings }: Plan): Lesson {
  return {
    summary,
    document: {
      title,
      sheet: lines.join('\n'),
      settings: { ...DEFAULT_SETTINGS, ...settings },
      center: { re, im },
      span,
      selected: lines.findIndex((line) => line.startsWith(select)),
    },
  };
}
