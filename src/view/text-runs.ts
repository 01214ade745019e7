// The text of a label may hold groups: ^{…} is set raised, _{…} lowered, and ‾{…} under a bar.
import type { TextShape } from './shapes';

export interface Run {
  readonly text: string;
  /** Its size and its height above the line, in ems of the whole text. */
  readonly scale: number;
  readonly rise: number;
  readonly hasBar?: true;
}

export function runsOf(text: string): Run[] {
  const line = { text, scale: 1, rise: 0 };
  if (!text.includes('{')) return [line];
  const open: Run[] = [line];
  return text.split(/([_^‾]\{|\})/).flatMap((piece, k) => {
    const run = open.at(-1)!;
    const { scale, rise } = run;
    if (k % 2 === 0 || (piece === '}' && run === line)) return piece ? { ...run, text: piece } : [];
    if (piece === '}') open.pop();
    else if (piece === '‾{') open.push({ ...run, hasBar: true });
    else open.push({ ...run, scale: 0.7 * scale, rise: rise + scale * (piece === '^{' ? 0.32 : -0.2) });
    return [];
  });
}

/** An estimate, since the scene has no fonts to measure with. It errs on the wide side. */
export function textWidth(text: string, size: number, face: TextShape['face']): number {
  const length = runsOf(text).reduce((sum, run) => sum + run.text.length * run.scale, 0);
  return (length * (face === 'name' ? 0.48 : 0.58) + 0.2) * size;
}

/** At most so many signs, the last of them an ellipsis if any are left out. */
export function cutShort(text: string, most: number): string {
  const signs = text.match(/([_^‾]\{)*\P{M}[\p{M}}]*/gu) ?? [];
  if (signs.length <= most) return text;
  const kept = signs.slice(0, most - 1).join('');
  return `${kept}…${'}'.repeat(Math.max(0, kept.split('{').length - kept.split('}').length))}`;
}
