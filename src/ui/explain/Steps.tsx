import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { showComplex, showReal } from '../../complex/format';
import type { Step } from '../../complex/monitor';
import { select } from '../../state/operations';
import { selectedIndex } from '../../state/stage';
import { firstTrouble, lettersOf, patternOf, type StepEvent } from '../../worksheet/explain/trouble';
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

function Formula({ operation, marked }: { operation: TracedOperation; marked?: Step }): ReactNode {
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
            <var>{step.formula}</var> = {showReal(step.value, digits)}
            {step.event && <span className="event"> {EVENT_WORDS[step.event]}</span>}
          </li>
        ))}
      </ol>
      <p className="outcome">Result: {showComplex(result, { ...settings, digits })}</p>
      {steps.some(({ formula }) => formula.includes(': ')) && (
        <p className="remark">
          After a colon, a + bi and c + di are the operands of the stage that it follows.
        </p>
      )}
    </>
  );
}

function RowSteps({ index }: { index: number }): ReactNode {
  const sheet = usePacedSheet(index);
  const operations = useMemo(() => traceRow(sheet, index), [sheet, index]);
  const [chosen, choose] = useState<number | null>(null);
  const row = sheet.rows[index];
  const z = useApp((state) => row?.values[elementOf(row, state)]);
  const trouble = firstTrouble(operations);
  const { text: inheritance, origin } = reasonOf(sheet, index) ?? {};
  const operation =
    operations.find(({ ordinal }) => ordinal === chosen) ??
    trouble?.operation ??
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
      {trouble && <p className="verdict">{trouble.sentence}</p>}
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
          <Formula operation={operation} marked={trouble?.step} />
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
