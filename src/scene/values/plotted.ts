import { showComplex, type NumberStyle } from '../../complex/format';
import type { Complex } from '../../complex/value';
import { lineOf, plainLine, subscript } from '../../language/math-line';
import { decimalMark } from '../../messages/locale';
import { cutShort } from '../../view/text-runs';
import type { Entry } from '../../worksheet/evaluation/entry';
import { extremeOf, figureOf, pointOf, type Row } from '../../worksheet/row';
import type { Sheet } from '../../worksheet/sheet';
import { typeset } from '../../worksheet/typeset';
import { memoize, memoizeText } from '../memoize';

const NONE: readonly Complex[] = [];
const LONGEST_LABEL = 18;
/** The bounds of an integral, a sum or a limit, which would leave a label no room for the formula. */
const BOUNDS = /([∫∮∑∏]|lim|Res)([_^]\{([^{}]|\{[^{}]*\})*\}|[⁰-₉¹²³])+/g;

/** The values of a row that are places on the plane. A distance, an angle or an area is a measure, not a place. */
export function plottedValues(row: Row): readonly Complex[] {
  const kind = figureOf(row)?.kind;
  const extreme = extremeOf(row);
  if (extreme) return extreme.givesPlace ? row.values : NONE;
  return kind === 'distance' || kind === 'angle' || kind === 'measure' ? NONE : row.values;
}

export function isSingle(row: Row): boolean {
  return row.kind === 'value' && !row.isList && row.values.length === 1;
}

/** `z1` and `z_1` as z₁. */
export function shownName(name: string): string {
  return name.replace(/(?<=\p{L})_?(\d+)$/u, (_, digits: string) => subscript(digits));
}

/** A line as it was understood, or as it was typed if it could not be read. */
export function formulaOf({ statement, body }: Entry, isLocus = false): string {
  const line = statement ? lineOf(typeset(statement, isLocus)) : body.slice(0, 4 * LONGEST_LABEL);
  // Beside the commas of a list or a call, a decimal comma could not be told apart.
  return decimalMark() === '.' || line.includes(',') ? line : line.replace(/(\d)\.(?=\d)/g, '$1,');
}

// A drag makes new rows of the same lines, and a thousand of them may be labelled in each frame.
const nameLabel = memoizeText((name) => shownName(name).replace(/_(\w+)$/, '_{$1}'));
const formulaLabel = memoize((entry: Entry) =>
  cutShort(formulaOf(entry).replace(BOUNDS, '$1'), LONGEST_LABEL),
);

/** What a row is called on the plane: its name, or else what it computes. */
export function labelOf({ rows, program }: Sheet, index: number): string {
  const name = rows[index]?.name;
  const entry = program.entries[index];
  return name === undefined ? (entry ? formulaLabel(entry) : '') : nameLabel(name);
}

/** What a row is called in a heading or a sentence. */
export function plainLabelOf(sheet: Sheet, index: number): string {
  const name = sheet.rows[index]?.name;
  return name === undefined ? plainLine(labelOf(sheet, index)) : shownName(name);
}

/** `z = 3 + 4i`, or the value alone for a number without a name. */
export function captionOf(row: Row, label: string, z: Complex, style: NumberStyle): string {
  const value = showComplex(z, style) + (row.isMeasured ? ' ± …' : '');
  return pointOf(row) && row.name === undefined ? value : `${label} = ${value}`;
}
