import { complexText, realText, showComplex, type AngleUnit } from '../../complex/format';
import { MAX_LIST } from '../../language/limits';
import { parseNumber } from '../../language/number';
import type { ImportFact } from '../../messages/import-fact';
import {
  decimalMarkOf,
  isBracketedReal,
  looksNumeric,
  readCell,
  type CellValue,
  type DecimalMark,
} from './cell';
import { frequencyColumn, readFrequency } from './frequency';
import { isNegated, prefixOf, quantityOf } from './header';
import { columnName, guessedLayouts, headedLayouts, nameColumn, type Layout } from './layout';
import { FEW, quoted, type Ambiguous, type ImportedValue, type ImportedValues, type Refused } from './result';
import { byList, ELEMENT, exponentOf, fromDecibels, joined, polarText, shifted } from './series';
import { MOST_PROBLEMS, TOO_MANY } from './size';
import type { GridRow } from './split';
import type { Column, Table } from './table';

/** A table whose ambiguities have all been resolved. */
interface Reading {
  readonly layout: Layout;
  readonly mark: DecimalMark;
  readonly angle: AngleUnit;
  /** Other series stand beside it, and may be longer. */
  readonly isOneOfMany: boolean;
}

interface Answer {
  readonly id: string;
  readonly label: ImportFact;
  readonly settles: Partial<Reading>;
}

const PREVIEW = 4;
/** How far down the values for a preview are looked for. */
const PREVIEW_ROWS = 50;

const MARKS: readonly Answer[] = [
  { id: 'decimal-comma', label: { code: 'decimalComma' }, settles: { mark: ',' } },
  { id: 'decimal-point', label: { code: 'thousandsComma' }, settles: { mark: '.' } },
];

const ANGLES: readonly Answer[] = [
  { id: 'deg', label: { code: 'degrees' }, settles: { angle: 'deg' } },
  { id: 'rad', label: { code: 'radians' }, settles: { angle: 'rad' } },
];

function cellsOf(row: GridRow, layout: Layout): readonly string[] {
  return layout.columns?.map((column) => row.cells[column.at] ?? '') ?? row.cells;
}

function cellValueText(value: CellValue, cell: string, mark: DecimalMark): string {
  // A phasor stays one, so that a drag keeps its notation.
  if (/^\d+(\.\d+)? ?∠ ?-?\d+(\.\d+)?°$/.test(cell) && mark === '.') return cell.replaceAll(' ', '');
  return value.angle === 'deg' ? `${realText(value.re)}°` : complexText(value);
}

/** Writes the value of a row's two cells, with the signs and the units of their headings. */
function pairWriter({ layout, angle }: Reading): (first: CellValue, second: CellValue) => string {
  const headings = layout.columns?.slice(0, 2).map(({ heading }) => heading) ?? [];
  const [firstSign = 1, secondSign = 1] = headings.map((heading) => (isNegated(heading) ? -1 : 1));
  if (layout.kind === 'rectangular') {
    const [one, other] = headings.map(prefixOf);
    // Parts in one unit stay as they are written.
    const differ = one !== undefined && other !== undefined && one !== other;
    const [reShift, imShift] = differ ? [exponentOf(one), exponentOf(other)] : [0, 0];
    return (re, im) =>
      complexText({ re: shifted(firstSign * re.re, reShift), im: shifted(secondSign * im.re, imShift) });
  }
  const inDecibels = layout.columns?.[0]?.unit === 'dB';
  return (size, turn) =>
    polarText(
      inDecibels ? fromDecibels(firstSign * size.re) : size.re,
      secondSign * turn.re,
      turn.angle ?? angle,
    );
}

function problemWith(
  text: string,
  row: number,
  place: Column | undefined,
  isSigned: boolean,
  isComplex: boolean,
): ImportFact {
  const [cell, column] = [quoted(text), place && columnName(place)];
  if (!text) return { code: 'emptyCell', row, column };
  if (isSigned) return { code: 'bracketedCell', row, cell };
  if (/^(\.\.\.|[…⋮⋯⋱])$/.test(text)) return { code: 'elidedCell', row, cell };
  return { code: 'badCell', row, cell, column, isComplex };
}

function readRows(table: Table, rows: readonly GridRow[], reading: Reading): ImportedValues {
  const { layout, mark } = reading;
  const values: ImportedValue[] = [];
  const problems: ImportFact[] = [];
  const names = nameColumn(table, layout);
  const pairText = pairWriter(reading);
  /** The row of each value. */
  const sources: GridRow[] = [];
  let areReal = layout.kind === 'cells';

  for (const row of rows) {
    if (problems.length > MOST_PROBLEMS) break;

    const read = (cell: string, column?: Column): CellValue | null => {
      const value = readCell(cell, mark);
      // Between two real columns `(2,5)` is no pair either.
      const isSigned = isBracketedReal(layout.kind === 'cells' ? cell : cell.replace(',', ''));
      // Some write the unit after each imaginary part.
      if (
        value?.re === 0 &&
        !value.isReal &&
        layout.kind === 'rectangular' &&
        column === layout.columns[1] &&
        column.role === 'im'
      )
        return { re: value.im, im: 0, isReal: true };
      if (value && !isSigned && (value.isReal || layout.kind === 'cells')) return value;
      problems.push(
        problemWith(cell, row.row, table.columns.length > 1 ? column : undefined, isSigned, !!value),
      );
      return null;
    };
    // A leading apostrophe only tells a spreadsheet that the cell is text.
    const name = row.name ?? (names && row.cells[names.at]?.replace(/^'/, '')) ?? '';
    const cells = cellsOf(row, layout);
    const last = layout.columns?.at(-1)?.at ?? Infinity;
    const isBlank = !name && !cells.some(Boolean) && !row.cells.slice(0, last).some(Boolean);
    if (isBlank || (reading.isOneOfMany && !cells.some(Boolean))) continue;
    // A decimal comma between commas shifts every cell after it.
    if (layout.columns && row.cells.slice(table.width).some(looksNumeric)) {
      problems.push({ code: 'surplusCells', row: row.row, count: row.cells.length });
    } else if (layout.kind === 'cells') {
      cells.forEach((cell, k) => {
        const value =
          (cell || cells.length === 1) && problems.length <= MOST_PROBLEMS && read(cell, layout.columns?.[k]);
        if (!value) return;
        values.push({ name, text: cellValueText(value, cell, mark) });
        areReal &&= value.isReal;
      });
    } else {
      const first = read(cells[0] ?? '', layout.columns[0]);
      const second = first && read(cells[1] ?? '', layout.columns[1]);
      if (second) values.push({ name, text: pairText(first, second) });
    }
    while (sources.length < values.length) sources.push(row);
  }
  const notes = table.titles.slice(0, PREVIEW).map(({ row, cells }): ImportFact => ({
    code: 'takenAsTitle',
    row,
    cell: quoted(cells.join(' ').trim()),
  }));
  if (/^(totals?|summe?|gesamt|mean|average)$/i.test(values.at(-1)?.name ?? '')) {
    notes.push({ code: 'totalAsValue', name: quoted(values.at(-1)?.name ?? '') });
  }
  if (areReal && values.length > 1) notes.push({ code: 'takenAsReal' });
  const spread = table.columns.find(({ role }) => role === 'spread');
  if (spread) notes.push({ code: 'spreadLeftOut', column: columnName(spread) });
  // A few values that have names of their own are points, whatever their frequencies.
  const arePoints =
    !reading.isOneOfMany &&
    names?.role === 'name' &&
    values.length <= FEW &&
    !values.every(({ name }) => ELEMENT.test(name));
  const column = arePoints ? undefined : frequencyColumn(table, layout);
  const sweep = column && readFrequency(sources, column, mark);
  const { frequencies } = sweep ?? {};
  const name = quantityOf(layout.columns?.[0]?.heading ?? '');
  const isList = values.length > 0 && (frequencies || reading.isOneOfMany);
  const series = isList ? { series: byList({ name, values, frequencies }) } : {};
  return { kind: 'values', values, ...series, problems, notes: [...notes, ...(sweep?.notes ?? [])] };
}

function preview(table: Table, reading: Reading): string[] {
  const rows = table.body.slice(0, PREVIEW_ROWS).map((row) => ({ ...row, cells: row.cells.slice(0, 100) }));
  return readRows(table, rows, reading)
    .values.slice(0, PREVIEW)
    .map(({ name, text }) => {
      const z = parseNumber(text);
      const shown = z ? showComplex(z, { digits: 7, unit: 'i' }) : text;
      return [name, reading.layout.kind === 'polar' && text, shown].filter(Boolean).join(' = ');
    });
}

/** Reads one series, in one of `layouts`. */
function readSeries(
  table: Table,
  layouts: readonly Layout[],
  choices: readonly string[],
  isOneOfMany: boolean,
): ImportedValues | Ambiguous | Refused {
  let reading: Reading = { layout: layouts[0]!, mark: '.', angle: 'deg', isOneOfMany };

  /** An answer under which no value can be read is not offered, and the only one left needs no question. */
  function ask(cause: ImportFact, answers: readonly Answer[]): Ambiguous | undefined {
    const chosen = answers.find(({ id }) => choices.includes(id));
    const offered = (chosen ? [] : answers)
      .map((answer) => ({ ...answer, preview: preview(table, { ...reading, ...answer.settles }) }))
      .filter((answer) => answer.preview.length > 0);
    if (chosen || offered.length === 1) {
      reading = { ...reading, ...(chosen ?? offered[0])?.settles };
      return undefined;
    }
    if (offered.length === 0) return undefined;
    const options = offered.map(({ id, label, preview: shown }) => ({
      id,
      label,
      preview: shown,
      choices: [...choices, id],
    }));
    return { kind: 'ambiguous', cause, options };
  }

  if (layouts.length > 1) {
    const answers = layouts.map((layout) => ({ id: layout.id, label: layout.label, settles: { layout } }));
    const open = ask({ code: 'ambiguousColumns' }, answers);
    if (open) return open;
  }
  const { layout } = reading;
  const valuesIn = (row: GridRow): number =>
    layout.kind === 'cells' ? (layout.columns ?? row.cells).length : 1;
  if (table.body.reduce((count, row) => count + valuesIn(row), 0) > MAX_LIST)
    return { kind: 'refused', cause: TOO_MANY };

  const frequencyAt = frequencyColumn(table, layout)?.at ?? -1;
  const { mark, doubt } = decimalMarkOf(
    table.body.flatMap((row) => [...cellsOf(row, layout), row.cells[frequencyAt] ?? '']),
  );
  reading = { ...reading, mark };
  if (doubt) {
    const [decimal, whole] = [doubt.replace(',', '.'), doubt.replace(',', '')];
    const open = ask({ code: 'ambiguousMark', cell: quoted(doubt), decimal, whole }, MARKS);
    if (open) return open;
  }

  if (layout.kind === 'polar') {
    const column = layout.columns[1];
    const angles = table.body.flatMap((row) => readCell(row.cells[column.at] ?? '', reading.mark) ?? []);
    if (column.unit === 'deg' || column.unit === 'rad') reading = { ...reading, angle: column.unit };
    else if (angles.some(({ re, angle }) => re !== 0 && !angle)) {
      const open = ask({ code: 'ambiguousAngle', column: columnName(column) }, ANGLES);
      if (open) return open;
    }
  }
  const result = readRows(table, table.body, reading);
  if (result.problems.length <= MOST_PROBLEMS) return result;
  return {
    kind: 'refused',
    cause: { code: 'tooManyProblems', first: result.problems[0]! },
  };
}

/** The table's values, or the first question that `choices` leaves open. Null if it holds no numbers. */
export function readValues(
  table: Table,
  choices: readonly string[],
  isOneOfMany = false,
): ImportedValues | Ambiguous | Refused | null {
  if (table.body.length === 0) return null;
  const headed = headedLayouts(table)?.layouts;
  if (!headed) {
    const guesses = guessedLayouts(table);
    return guesses.length > 0 ? readSeries(table, guesses, choices, isOneOfMany) : null;
  }
  const chosen = headed.filter(({ id }) => choices.includes(id));
  const layouts = chosen.length > 0 ? chosen : headed;
  return allOrFirstOpen(
    layouts.map((layout) => () => readSeries(table, [layout], choices, isOneOfMany || layouts.length > 1)),
  );
}

/** Joins what each reader gives, unless one of them has a question or a refusal. */
export function allOrFirstOpen(
  readers: readonly (() => ImportedValues | Ambiguous | Refused | null)[],
): ImportedValues | Ambiguous | Refused {
  const results: ImportedValues[] = [];
  for (const read of readers) {
    const result = read();
    if (result && result.kind !== 'values') return result;
    if (result) results.push(result);
  }
  return joined(results);
}
