import type { Row } from '../row';
import type { Program } from './program';
import { rowOf } from './rows';

/** A pending row, with what may still be shown of the `last` answer of its line. */
export function standIn(program: Program, line: number, last: Row | undefined): Row {
  if (last?.kind === 'value' && last.measures) {
    const { isList, role, values, remarks, hasDecimals, measures } = last;
    return rowOf(
      program,
      line,
      { kind: 'value', isList, role, values, remarks, hasDecimals, measures },
      0,
      true,
    );
  }
  const waiting = rowOf(program, line, { kind: 'unsolved' }, 0, true);
  if (
    last?.source === waiting.source &&
    (program.entries[line]!.question || last.findings || last.isMeasured)
  )
    return { ...last, uses: waiting.uses, pending: true, rough: true };
  if (last?.kind !== 'locus') return waiting;
  const { kind, locus, values, remarks, flags, hasDecimals, isMeasured } = last;
  return rowOf(program, line, { kind, locus, values, remarks, hasDecimals, isMeasured }, flags, true);
}
