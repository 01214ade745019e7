import { complexText, type NumberStyle } from '../complex/format';
import { flagNames, newMonitor, type FlagName } from '../complex/monitor';
import { stateOf, type State } from '../complex/value';
import { ARITHMETICS } from '../functions/arithmetics';
import type { Truth } from '../measurement/verdict';
import { say } from '../messages/fact';
import { isPointSet } from '../solver/locus';
import { mishapOf } from '../worksheet/explain/reason';
import type { Row, Value } from '../worksheet/row';
import type { Sheet } from '../worksheet/sheet';
import { describeFindings } from './calculus';
import { describeExtreme } from './extreme';
import { describeLocus, type Summary } from './locus/summary';
import { describeSystem } from './system';

export interface ReportedValue {
  re: number;
  im: number;
  abs: number;
  /** In radians. */
  arg: number;
  state: State;
  /** Reads back to the same bits. */
  text: string;
  /** Such as `1 + √3i`, `2` and `π/3`; each reads back. */
  exact?: { value?: string; abs?: string; arg?: string };
  /** Of a value that comes from measurements: combined to first order, as in the GUM. `arg` is in radians. */
  uncertainty?: { re: number; im: number; correlation: number; abs: number; arg: number };
  /** The worst case: they hold every result that inputs within their ± can give. */
  bounds?: { re: [number, number]; im: [number, number]; abs: [number, number] };
}

/** A line that is not blank, as messages and the library give it. */
export interface ReportedRow {
  source: string;
  name?: string;
  kind: 'value' | 'truth' | 'locus' | 'function' | 'note' | 'error';
  values: ReportedValue[];
  /** Absent where the verdict is `maybe`. */
  truth?: boolean;
  /** On every comparison, and on a relation that the point z is tested against. */
  verdict?: 'true' | 'false' | 'maybe';
  flags: FlagName[];
  error?: string;
  hint?: string;
  /** What a locus is, such as `circle, centre 3 + 4i, radius 2`. */
  description?: string;
  /** Every caveat about the answer. */
  remarks?: string[];
  /** On a row of solutions: false unless it is known that none is missing. */
  complete?: boolean;
  /** Only from `evaluate` with `working: true`: the steps, as worksheet text. */
  working?: string[];
}

/** Descriptions are written alike for every caller, whatever the page shows. */
const STYLE: NumberStyle = { unit: 'i', digits: 4, angle: 'deg', range: 'signed' };

const summaryOf = (row: Row): Summary | null =>
  row.kind === 'locus' ? describeLocus(row.locus, STYLE) : null;

/** Every caveat about the answer of a row. */
export function remarksOf(sheet: Sheet, index: number, summary = summaryOf(sheet.rows[index]!)): string[] {
  const mishap = mishapOf(sheet, index);
  const facts = [...(mishap ? [mishap.fact] : []), ...sheet.rows[index]!.remarks];
  return facts.map(say).concat(summary?.remark ?? []);
}

function verdictOf(truth: Truth): Partial<ReportedRow> {
  return truth === 'maybe' ? { verdict: truth } : { truth, verdict: `${truth}` };
}

/** The fields that only some kinds of row have. */
function detailsOf(row: Row, summary: Summary | null): Partial<ReportedRow> {
  switch (row.kind) {
    case 'error':
      return { error: say(row.error.fact) };
    case 'value':
      return row.role.kind === 'extreme'
        ? { description: describeExtreme(row.role, STYLE) }
        : describeFindings(row);
    case 'truth':
      return verdictOf(row.truth);
    case 'locus': {
      const { locus, truth } = row;
      return {
        ...(truth !== undefined && verdictOf(truth)),
        description: summary!.summary,
        ...((isPointSet(locus) || !locus.complete) && { complete: locus.complete }),
      };
    }
    case 'system':
      return {
        description: describeSystem(row, STYLE),
        ...(row.complete !== undefined && { complete: row.complete }),
      };
    default:
      return describeFindings(row);
  }
}

/** The sheet must be settled. */
export function reportRows(sheet: Sheet): ReportedRow[] {
  const { abs, arg } = ARITHMETICS[sheet.arithmetic].unary;
  const monitor = newMonitor();

  const report = (z: Value): ReportedValue => {
    const truth = z.kind === 'exact' && sheet.arithmetic === 'classroom' ? z : undefined;
    const value: ReportedValue = {
      re: z.re,
      im: z.im,
      abs: truth?.abs ?? abs?.(z, monitor).re ?? NaN,
      arg: truth?.arg ?? arg?.(z, monitor).re ?? NaN,
      state: stateOf(z),
      text: complexText(z),
    };
    for (const part of ['value', 'abs', 'arg'] as const) {
      if (z.kind === 'exact' && z.forms[part]) (value.exact ??= {})[part] = z.forms[part];
    }
    if (z.measurement) {
      const { uncertainty, bounds } = z.measurement;
      value.uncertainty = { ...uncertainty };
      value.bounds = { re: [...bounds.re], im: [...bounds.im], abs: [...bounds.abs] };
    }
    return value;
  };
  return sheet.rows.flatMap((row, index) => {
    const { source, name, kind, values, flags, hint } = row;
    if (kind === 'blank' || kind === 'unsolved') return [];
    const summary = summaryOf(row);
    const remarks = remarksOf(sheet, index, summary);
    return {
      source,
      ...(name !== undefined && { name }),
      kind: kind === 'system' ? 'locus' : kind,
      values: values.map(report),
      flags: flagNames(flags),
      ...detailsOf(row, summary),
      ...(hint && { hint: say(hint.fact) }),
      ...(remarks.length > 0 && { remarks }),
    };
  });
}
