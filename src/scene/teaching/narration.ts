// The worksheet and the plane in sentences, for a reader who cannot see them.
import { showComplex, showReal, type NumberStyle } from '../../complex/format';
import { isFiniteValue, stateOf, type Complex, type State } from '../../complex/value';
import * as m from '../../messages';
import { say } from '../../messages/fact';
import { toPlane } from '../../view/frame';
import { placementOf } from '../../view/placement';
import { angleText } from '../../wording/angle-text';
import { describeExtreme } from '../../wording/extreme';
import { describeLocus } from '../../wording/locus/summary';
import { describeSystem } from '../../wording/system';
import { combinedText, worstCaseText } from '../../wording/uncertainty-text';
import { extremeOf, figureOf, pointOf, truthOf, type Row, type Value } from '../../worksheet/row';
import type { Stage } from '../layer';
import { paintedRow } from '../sampled/painted';
import { captionOf, isSingle, shownName } from '../values/plotted';

const MOST_VALUES = 6;
const MOST_ROWS = 20;
const LONGEST_SUBJECT = 80;

function subjectOf({ name, body }: Row): string {
  return name === undefined ? body.slice(0, LONGEST_SUBJECT).replaceAll('-', '−') : shownName(name);
}

function valuesWords(values: readonly Value[], style: NumberStyle): string {
  const shown = values
    .slice(0, MOST_VALUES)
    .map((z) => (z.measurement ? combinedText(z, z.measurement, style) : showComplex(z, style)));
  return m.narration.values({ values: shown, more: values.length - MOST_VALUES });
}

/** A relation's verdict on the point z would give away a point that is not on show. */
export function withoutVerdict(row: Row): Row {
  return row.kind === 'locus' ? { ...row, truth: undefined } : row;
}

/** What a row comes to; empty for one that has nothing to say. */
export function rowWords(row: Row, style: NumberStyle): string {
  return sentenceList([resultWords(row, style), ...row.remarks.map(say)]);
}

function sentenceList([first = '', ...more]: readonly string[]): string {
  return more.length > 0 ? sentences([first, ...more]) : first;
}

function resultWords(row: Row, style: NumberStyle): string {
  const { values } = row;
  const subject = subjectOf(row);
  const [z] = values;
  switch (row.kind) {
    case 'blank':
    case 'unsolved':
      return '';
    case 'note':
      return row.body.replace(/^#\s*/, '');
    case 'error':
      return say(row.error.fact);
    case 'truth':
      return m.narration.truth({ subject, truth: row.truth });
    case 'function':
      return m.narration.isFunction({ subject });
    case 'locus': {
      const { summary } = describeLocus(row.locus, style);
      const listed = z ? `: ${valuesWords(values, style)}` : '';
      const verdict = row.truth === undefined ? '' : `; ${m.loci.verdict({ truth: row.truth })}`;
      return `${subject}: ${summary}${listed}${verdict}`;
    }
    case 'system':
      return `${subject}: ${describeSystem(row, style)}`;
    case 'value':
      if (row.role.kind === 'extreme')
        return `${subject}: ${[valuesWords(values, style), describeExtreme(row.role, style)].filter(Boolean).join(', ')}`;
      if (!z || !isSingle(row)) return `${subject}: ${valuesWords(values, style) || m.narration.noValues}`;
      if (z.measurement) {
        const [value, bounds] = [valuesWords(values, style), worstCaseText(z.measurement)];
        return `${subject} = ${m.uncertainty.spoken({ value, bounds })}`;
      }
      if (pointOf(row)) return captionOf(row, subject, z, style);
      return `${subject} = ${figureOf(row)?.kind === 'angle' ? angleText(z.re, style) : showComplex(z, style)}`;
  }
}

function stateOfRow({ values }: Row): State {
  const lost = values.find((z) => !isFiniteValue(z));
  return lost ? stateOf(lost) : 'finite';
}

/** Says that a row has overflowed, recovered or changed its truth; empty if only its value changed. */
export function turnWords(before: Row, now: Row): string {
  const isSame = now.name === undefined ? now.body === before.body : now.name === before.name;
  if (before === now || !isSame || before.kind !== now.kind) return '';
  const [subject, truth] = [subjectOf(now), truthOf(now)];
  if (truth !== undefined && truth !== truthOf(before))
    return now.kind === 'truth'
      ? m.narration.nowTruth({ subject, truth })
      : `${subject}: ${m.loci.verdict({ truth })}`;
  const state = stateOfRow(now);
  return state === stateOfRow(before) ? '' : m.narration.nowState({ subject, state });
}

export function sentences(parts: readonly string[]): string {
  return parts
    .filter(Boolean)
    .map((part) => (/[.?!]$/.test(part) ? part : `${part}.`))
    .join(' ');
}

function viewWords({ frame, settings }: Stage): string {
  if (frame.scale === 'log') return m.narration.logarithmicView;
  const low = toPlane(frame, { x: 0, y: frame.height });
  const high = toPlane(frame, { x: frame.width, y: 0 });
  // A close view of a far place needs more digits to tell its edges apart.
  const digitsFor = (x: number): number =>
    Math.min(17, 2 + Math.max(0, Math.floor(Math.log10(Math.abs(x) / frame.span) + 0.5) || 0));
  const ends = (part: keyof Complex): string[] =>
    [low, high].map((z) => showReal(z[part], digitsFor(z[part])));
  return m.narration.view({ re: ends('re'), im: ends('im'), unitCircle: settings.unitCircle });
}

function placed(words: string, { frame }: Stage, row: Row): string {
  if (!isSingle(row) || figureOf(row) || extremeOf(row)) return words;
  const on = pointOf(row)?.on;
  return m.narration.placed({
    value: words,
    on: shownName(on ?? ''),
    place: placementOf(frame, row.values[0]!)?.kind ?? 'nowhere',
  });
}

/** The view, and each row that is drawn in it. `remarks` are what sampling says about rows, by their index. */
export function planeWords(stage: Stage, remarks?: ReadonlyMap<number, string>): string {
  const { sheet, colours, settings } = stage;
  const painted = sheet.rows[paintedRow(stage) ?? -1];
  const drawn = [...sheet.rows.entries()].filter(
    ([index, { kind }]) => colours[index] && (kind === 'value' || kind === 'locus' || kind === 'system'),
  );
  const told = (row: Row): Row => (colours[sheet.names.get('z') ?? -1] ? row : withoutVerdict(row));
  return sentences([
    viewWords(stage),
    painted ? m.narration.coloured({ subject: subjectOf(painted) }) : '',
    ...drawn
      .slice(0, MOST_ROWS)
      .flatMap(([index, row]) => [
        placed(rowWords(told(row), settings), stage, row),
        remarks?.get(index) ?? '',
      ]),
    drawn.length > MOST_ROWS ? m.narration.moreDrawn({ count: drawn.length - MOST_ROWS }) : '',
    drawn.length === 0 && !painted ? m.narration.nothingDrawn : '',
  ]);
}
