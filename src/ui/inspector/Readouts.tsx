import { ChevronLeft, ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import { plainLine } from '../../language/math-line';
import * as m from '../../messages';
import { labelOf } from '../../scene/values/plotted';
import { coloursOf } from '../../state/stage';
import { setState, type AppState } from '../../state/store';
import type { Colour } from '../../view/shapes';
import { runsOf } from '../../view/text-runs';
import { sweepOf } from '../../worksheet/row';
import { IconButton } from '../controls/IconButton';
import { elementOf, inspectedOf } from '../hooks/inspected';
import { useLive } from '../hooks/useApp';
import { useShallow } from '../hooks/useShallow';
import { onDemand } from '../loading/onDemand';
import { inkStyle } from '../styles/theme';
import { Fields } from './Fields';

const Frequency = onDemand(async () => (await import('../sweeps/Frequency')).Frequency);
const MeasuredFields = onDemand(async () => (await import('./MeasuredFields')).MeasuredFields);

/** Which value is read. A drag seldom changes any of it. */
interface Subject {
  readonly index: number;
  readonly label: string;
  readonly colour: Colour | null | undefined;
  readonly element: number;
  readonly count: number;
  readonly hertz: number | undefined;
  readonly isMeasured: boolean;
}

function subjectOf(state: AppState): Subject | null {
  const inspected = inspectedOf(state);
  if (!inspected) return null;
  const { index, row, z } = inspected;
  const element = elementOf(row, state);
  return {
    index,
    label: labelOf(state.sheet, index),
    colour: coloursOf(state.sheet.rows)[index],
    element,
    count: row.values.length,
    hertz: sweepOf(row)?.frequencies[element],
    isMeasured: !!z.measurement,
  };
}

function Heading({ label, element, count, hertz }: Subject): ReactNode {
  const step = (by: number): void => setState({ element: (element + by + count) % count });
  return (
    <div className="subject">
      <h2 aria-label={label.includes('{') ? plainLine(label) : undefined}>
        {runsOf(label).map(({ text, scale, rise, hasBar }, k) => (
          <span key={k} data-bar={hasBar} style={{ fontSize: `${scale}em`, bottom: `${rise / scale}em` }}>
            {text}
          </span>
        ))}
      </h2>
      {count > 1 && (
        <div className="stepper">
          <IconButton icon={ChevronLeft} label={m.page.previousValue} onClick={() => step(-1)} />
          {hertz === undefined ? (
            m.page.position({ at: element + 1, total: count })
          ) : (
            <Frequency hertz={hertz} />
          )}
          <IconButton icon={ChevronRight} label={m.page.nextValue} onClick={() => step(1)} />
        </div>
      )}
    </div>
  );
}

/** The parts, the magnitude and the angle of the selected value, under the plane. */
export function Readouts(): ReactNode {
  const subject = useLive(useShallow(subjectOf));
  const Shown = subject?.isMeasured ? MeasuredFields : Fields;
  return (
    <section className="readouts" aria-label={m.page.selectedValue} style={inkStyle(subject?.colour)}>
      {subject ? (
        <>
          <Heading {...subject} />
          <Shown key={subject.index} />
        </>
      ) : (
        <p className="quiet">{m.page.selectAValue}</p>
      )}
    </section>
  );
}
