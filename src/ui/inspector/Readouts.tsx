import { ChevronLeft, ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import { exactAngle } from '../../complex/exact/multiples';
import { toDegrees } from '../../complex/format';
import * as m from '../../messages';
import { polarOf, rectangular, type Hold } from '../../scene/placing/place';
import { plainLabelOf } from '../../scene/values/plotted';
import { setPoint } from '../../state/editing/points';
import { coloursOf } from '../../state/stage';
import { setState } from '../../state/store';
import { formOf, type ShownForm } from '../../wording/exact-text';
import { pointOf, sweepOf } from '../../worksheet/row';
import { IconButton } from '../controls/IconButton';
import { angleLoss, elementOf, polarReading, useInspected, type Inspected } from '../hooks/inspected';
import { useApp } from '../hooks/useApp';
import { onDemand } from '../loading/onDemand';
import { inkStyle } from '../styles/theme';
import { HoldButton } from './HoldButton';
import { Readout } from './Readout';

const Frequency = onDemand(async () => (await import('../sweeps/Frequency')).Frequency);
const MeasuredFields = onDemand(async () => (await import('./MeasuredFields')).MeasuredFields);

function Subject({ index, row }: Inspected): ReactNode {
  const label = useApp((state) => plainLabelOf(state.sheet, index));
  const element = useApp((state) => elementOf(row, state));
  const count = row.values.length;
  const hertz = sweepOf(row)?.frequencies[element];
  const step = (by: number): void => setState({ element: (element + by + count) % count });
  return (
    <div className="subject">
      <h2>{label}</h2>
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

function Fields({ index, row, z }: Inspected): ReactNode {
  const settings = useApp((state) => state.settings);
  const { size, angle } = polarReading(z, settings);
  const setter = (place: (x: number) => Parameters<typeof setPoint>[1]): ((x: number) => void) | undefined =>
    pointOf(row) && ((x) => setPoint(index, place(x)));
  const hold = (part: Hold): ReactNode => pointOf(row) && <HoldButton part={part} />;
  const matcher = useApp((state) => state.matcher);
  const realForm = (part: 're' | 'im' | 'abs', error?: number) => (x: number) =>
    formOf(z, part, () => matcher?.exactReal(x, error));
  // An angle past π is a turn away from the argument whose form is known.
  const angleForm = (x: number): ShownForm | undefined =>
    formOf(x > Math.PI && z.kind === 'exact' ? { ...z, kind: 'doubles' } : z, 'arg', () => exactAngle(x));
  const loss = angleLoss({ index, row, z });
  const note = loss && m.page.angleLoss[loss];
  const degreesFirst = settings.angle === 'deg';
  const degrees = (
    <Readout
      key="deg"
      label={m.page.angleInDegrees}
      short={m.page.degrees}
      unit="°"
      note={note}
      value={angle === null ? null : toDegrees(angle)}
      onSet={setter((x) => ({ ...polarOf(z), degrees: x }))}
    >
      {degreesFirst && hold('argument')}
    </Readout>
  );
  const radians = (
    <Readout
      key="rad"
      label={m.page.angleInRadians}
      short={m.page.radians}
      value={angle}
      exact={angleForm}
      note={note}
      onSet={setter((x) => ({ ...polarOf(z), degrees: toDegrees(x) }))}
    >
      {!degreesFirst && hold('argument')}
    </Readout>
  );
  return (
    <>
      <Readout
        label={m.page.realPart}
        short={m.page.real}
        value={z.re}
        exact={realForm('re', z.reError)}
        onSet={setter((re) => rectangular({ re, im: z.im }))}
      />
      <Readout
        label={m.page.imaginaryPart}
        short={m.page.imaginary}
        value={z.im}
        exact={realForm('im', z.imError)}
        onSet={setter((im) => rectangular({ re: z.re, im }))}
      />
      <Readout
        label={m.page.magnitude}
        short={m.page.magnitude}
        value={size}
        exact={realForm('abs')}
        onSet={setter((modulus) => ({ ...polarOf(z), modulus }))}
      >
        {hold('modulus')}
      </Readout>
      {degreesFirst ? [degrees, radians] : [radians, degrees]}
    </>
  );
}

/** The parts, the magnitude and the angle of the selected value, under the plane. */
export function Readouts(): ReactNode {
  const inspected = useInspected();
  const colour = useApp((state) => inspected && coloursOf(state.sheet.rows)[inspected.index]);
  const Shown = inspected?.z.measurement ? MeasuredFields : Fields;
  return (
    <section className="readouts" aria-label={m.page.selectedValue} style={inkStyle(colour)}>
      {inspected ? (
        <>
          <Subject {...inspected} />
          <Shown key={inspected.index} {...inspected} />
        </>
      ) : (
        <p className="quiet">{m.page.selectAValue}</p>
      )}
    </section>
  );
}
