import { ChevronLeft, ChevronRight } from 'lucide';
import { useMemo, useState, type ReactNode } from 'react';
import { showComplex, showReal } from '../../complex/format';
import type { Step } from '../../complex/monitor';
import { select } from '../../state/operations';
import { selectedIndex } from '../../state/stage';
import { showTerms, showUnbounded } from '../../worksheet/explain/step-text';
import { lettersOf, patternOf, troublesOf, type StepEvent } from '../../worksheet/explain/trouble';
import { reasonOf } from '../../worksheet/reason';
import { traceRow, type TracedOperation } from '../../worksheet/trace';
import { IconButton } from '../controls/IconButton';
import { elementOf } from '../inspector/inspected';
import { useApp } from '../useApp';
import { usePacedSheet } from './paced';
import './steps.css';

const EVENT_WORDS: Readonly<Record<StepEvent, string>> = {
  overflow: 'overflow',
  underflow: 'underflow',
  'divide-by-zero': 'divides by zero',
  invalid: 'makes NaN',
  cancellation: 'cancels',
};

/** In full, a step has its numbers put in, and shows what it was before it left the range. */
function stepText(step: Step, digits: number, inFull: boolean): string {
  const value = showReal(step.value, digits);
  const unbounded = showUnbounded(step, digits);
  if (unbounded && !step.event) return unbounded;
  if (!inFull) return value;
  return [showTerms(step, digits), unbounded ? `${unbounded} →\u00a0${value}` : value]
    .filter(Boolean)
    .join(' = ');
}

interface FormulaProps {
  readonly operation: TracedOperation;
  readonly marked: Step | undefined;
  readonly inFull: boolean;
}

function Formula({ operation, marked, inFull }: FormulaProps): ReactNode {
  const settings = useApp((state) => state.settings);
  const { steps, result } = operation;
  // Cancellation happens in the digits that are otherwise rounded away.
  const digits = steps.some(({ event }) => event === 'cancellation') ? 17 : settings.digits;
  return (
    <>
      <ul className="trace-lines letters" aria-label="Operands">
        {lettersOf(operation).map(([letter, value]) => (
          <li key={letter}>
            <var>{letter}</var> = {showReal(value, digits)}
          </li>
        ))}
      </ul>
      <ol className="trace-lines" aria-label="Steps">
        {steps.map((step, k) => (
          <li key={k} aria-current={step === marked ? 'step' : undefined}>
            <var>{step.formula}</var> = {stepText(step, digits, inFull)}
            {step.event && <span className="event"> {EVENT_WORDS[step.event]}</span>}
          </li>
        ))}
      </ol>
      <p className="outcome">Result: {showComplex(result, { ...settings, digits })}</p>
      {steps.some(({ unbounded, event }) => unbounded && !event) && (
        <p className="remark">
          This arithmetic works in a wider range than a double’s, so only its last rounding can overflow or
          underflow.
        </p>
      )}
      {steps.some(({ formula }) => formula.includes(': ')) && (
        <p className="remark">
          After a colon, a + bi and c + di are the operands of the stage that it follows.
        </p>
      )}
    </>
  );
}

export function RowSteps({ index, inFull = false }: { index: number; inFull?: boolean }): ReactNode {
  const sheet = usePacedSheet(index);
  const operations = useMemo(() => traceRow(sheet, index), [sheet, index]);
  const [chosen, choose] = useState<number | null>(null);
  const row = sheet.rows[index];
  const z = useApp((state) => row?.values[elementOf(row, state)]);
  const troubles = troublesOf(operations);
  const [trouble] = troubles;
  const { text: inheritance, origin } = reasonOf(sheet, index) ?? {};
  const operation =
    operations.find(({ ordinal }) => ordinal === chosen) ??
    (troubles.find(({ event }) => event !== 'cancellation') ?? trouble)?.operation ??
    operations.findLast(({ result }) => result.re === z?.re && result.im === z.im) ??
    operations.at(-1);
  const at = operation ? operations.indexOf(operation) : 0;
  const move = (by: number): void => choose(operations.at((at + by) % operations.length)!.ordinal);
  return (
    <div className="step-trace">
      {origin !== undefined && (
        <p className="verdict">
          {inheritance}{' '}
          <button className="link" onClick={() => select(origin)}>
            Show the steps of row {origin + 1}
          </button>
        </p>
      )}
      {trouble && (
        <div className="verdict">
          {troubles.map(({ event, sentence }) => (
            <p key={event}>{sentence}</p>
          ))}
        </div>
      )}
      {inFull && !trouble && operation && <p>No step goes wrong here.</p>}
      {operation ? (
        <>
          <header>
            <h3>
              <code>{operation.text}</code> as {patternOf(operation)}
            </h3>
            {operations.length > 1 && (
              <div className="stepper">
                <IconButton icon={ChevronLeft} label="Previous operation" onClick={() => move(-1)} />
                {operation.ordinal + 1} of {operations.at(-1)!.ordinal + 1}
                <IconButton icon={ChevronRight} label="Next operation" onClick={() => move(1)} />
              </div>
            )}
          </header>
          <Formula
            operation={operation}
            marked={troubles.find((told) => told.operation === operation)?.step}
            inFull={inFull}
          />
        </>
      ) : (
        <p className="quiet">Nothing is computed in this row: its numbers are taken as they are.</p>
      )}
    </div>
  );
}

/** The formula that ran for the selected row, an operation at a time, beginning where it first went wrong. */
export function Steps(): ReactNode {
  const index = useApp(selectedIndex);
  return index !== null && <RowSteps key={index} index={index} />;
}
