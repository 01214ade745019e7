// The worksheet and the plane in sentences, for a reader who cannot see them.
import { showComplex, showReal, type NumberStyle } from '../../complex/format';
import { isFiniteValue, stateOf, type Complex, type State } from '../../complex/value';
import type { Locus } from '../../worksheet/locus';
import type { Description } from '../../worksheet/relations/describe';
import type { Row } from '../../worksheet/row';
import { angleText } from '../angle-text';
import { paintedRow } from '../fields/painted';
import { toPlane } from '../frame';
import type { Stage } from '../layer';
import { captionOf, isSingle, shownName } from '../plotted';
import { whereaboutsOf } from '../whereabouts';

const MOST_VALUES = 6;
const MOST_ROWS = 20;
const LONGEST_SUBJECT = 80;

/** Puts a locus in words. It comes with the solver, so it is missing until that has loaded. */
export type Describe = ((locus: Locus, style: NumberStyle) => Description) | undefined;

function subjectOf({ name, body }: Row): string {
  return name === undefined ? body.slice(0, LONGEST_SUBJECT).replaceAll('-', '−') : shownName(name);
}

function valuesWords(values: readonly Complex[], style: NumberStyle): string {
  const shown = values.slice(0, MOST_VALUES).map((z) => showComplex(z, style));
  return shown.join(', ') + (values.length > MOST_VALUES ? ` and ${values.length - MOST_VALUES} more` : '');
}

/** Whether the point z satisfies a relation. */
export function verdictWords(truth: boolean): string {
  return `z ${truth ? 'satisfies' : 'does not satisfy'} this`;
}

/** A relation's verdict on the point z would give away a point that is not on show. */
export function withoutVerdict(row: Row): Row {
  return row.kind === 'locus' ? { ...row, truth: undefined } : row;
}

/** What a row comes to; empty for one that has nothing to say. */
export function rowWords(row: Row, style: NumberStyle, describe: Describe): string {
  const { values, locus } = row;
  const subject = subjectOf(row);
  const [z] = values;
  switch (row.kind) {
    case 'blank':
      return '';
    case 'note':
      return row.body.replace(/^#\s*/, '');
    case 'error':
      return row.error?.message ?? '';
    case 'truth':
      return `${subject} is ${row.truth}`;
    case 'function':
      return `${subject} is a function`;
    case 'locus': {
      const summary = locus && describe ? describe(locus, style).summary : 'a locus';
      const listed = z && locus?.extent === 'points' ? `: ${valuesWords(values, style)}` : '';
      const verdict = row.truth === undefined ? '' : `; ${verdictWords(row.truth)}`;
      return `${subject}: ${summary}${listed}${verdict}${locus?.remark ? `. ${locus.remark}` : ''}`;
    }
    case 'value':
      if (!z || !isSingle(row)) return `${subject}: ${valuesWords(values, style) || 'no values'}`;
      if (row.point) return captionOf(row, z, style);
      return `${subject} = ${row.figure?.kind === 'angle' ? angleText(z.re, style) : showComplex(z, style)}`;
  }
}

function stateOfRow({ values }: Row): State {
  const lost = values.find((z) => !isFiniteValue(z));
  return lost ? stateOf(lost) : 'finite';
}

const STATE_WORDS: Readonly<Record<State, string>> = {
  finite: 'finite again',
  infinite: 'now infinite',
  nan: 'now NaN',
};

/** What has changed in kind, and not just in value; empty if nothing has. */
export function turnWords(before: Row, now: Row): string {
  const isSame = now.name === undefined ? now.body === before.body : now.name === before.name;
  if (before === now || !isSame || before.kind !== now.kind) return '';
  if (now.truth !== undefined && now.truth !== before.truth)
    return now.kind === 'truth'
      ? `${subjectOf(now)} is now ${now.truth}`
      : `${subjectOf(now)}: ${verdictWords(now.truth)}`;
  const state = stateOfRow(now);
  return state === stateOfRow(before) ? '' : `${subjectOf(now)} is ${STATE_WORDS[state]}`;
}

export function sentences(parts: readonly string[]): string {
  return parts
    .filter(Boolean)
    .map((part) => (/[.?!]$/.test(part) ? part : `${part}.`))
    .join(' ');
}

function viewWords({ frame, settings }: Stage): string {
  if (frame.scale === 'log') return 'A logarithmic view, with 0 at the centre and ∞ on the rim';
  const low = toPlane(frame, { x: 0, y: frame.height });
  const high = toPlane(frame, { x: frame.width, y: 0 });
  // A close view of a far place needs more digits to tell its edges apart.
  const digitsFor = (x: number): number =>
    Math.min(17, 2 + Math.max(0, Math.floor(Math.log10(Math.abs(x) / frame.span) + 0.5) || 0));
  const between = (part: keyof Complex): string =>
    [low, high].map((z) => showReal(z[part], digitsFor(z[part]))).join(' to ');
  const circle = settings.unitCircle ? ', with the unit circle' : '';
  return `Real axis from ${between('re')}, imaginary axis from ${between('im')}${circle}`;
}

function placeWords({ frame }: Stage, row: Row): string {
  if (!isSingle(row) || row.figure) return '';
  const kind = whereaboutsOf(frame, row.values[0]!)?.kind ?? 'nowhere';
  const place = { here: '', far: ', out of view', infinite: ', on the rim', nowhere: ', with no place' }[
    kind
  ];
  return (row.point?.on ? `, on ${shownName(row.point.on)}` : '') + place;
}

/** The view, and each row that is drawn in it. `remarks` are what sampling says about rows, by their index. */
export function planeWords(stage: Stage, describe: Describe, remarks?: ReadonlyMap<number, string>): string {
  const { sheet, colours, settings } = stage;
  const painted = sheet.rows[paintedRow(stage) ?? -1];
  const drawn = [...sheet.rows.entries()].filter(
    ([index, { kind }]) => colours[index] && (kind === 'value' || kind === 'locus'),
  );
  const told = (row: Row): Row => (colours[sheet.names.get('z') ?? -1] ? row : withoutVerdict(row));
  return sentences([
    viewWords(stage),
    painted ? `The plane is coloured by the values of ${subjectOf(painted)}` : '',
    ...drawn
      .slice(0, MOST_ROWS)
      .flatMap(([index, row]) => [
        rowWords(told(row), settings, describe) + placeWords(stage, row),
        remarks?.get(index) ?? '',
      ]),
    drawn.length > MOST_ROWS ? `${drawn.length - MOST_ROWS} more are drawn` : '',
    drawn.length === 0 && !painted ? 'Nothing is drawn' : '',
  ]);
}
