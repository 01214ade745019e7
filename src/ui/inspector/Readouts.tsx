import { ChevronLeft, ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import { exactAngle, exactReal } from '../../complex/exact/forms';
import { toDegrees } from '../../complex/format';
import { labelOf } from '../../scene/plotted';
import { polarOf, rectangular, type Hold } from '../../scene/placing/place';
import { setPoint } from '../../state/points';
import { coloursOf } from '../../state/stage';
import { setState } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { inkStyle } from '../theme';
import { useApp } from '../useApp';
import { HoldButton } from './HoldButton';
import { elementOf, polarReading, useInspected, type Inspected } from './inspected';
import { Readout } from './Readout';

function Subject({ row }: Inspected): ReactNode {
  const element = useApp((state) => elementOf(row, state));
  const count = row.values.length;
  const step = (by: number): void => setState({ element: (element + by + count) % count });
  return (
    <div className="subject">
      <h2>{labelOf(row)}</h2>
      {count > 1 && (
        <div className="stepper">
          <IconButton icon={ChevronLeft} label="Previous value" onClick={() => step(-1)} />
          {element + 1} of {count}
          <IconButton icon={ChevronRight} label="Next value" onClick={() => step(1)} />
        </div>
      )}
    </div>
  );
}

function Fields({ index, row, z }: Inspected): ReactNode {
  const settings = useApp((state) => state.settings);
  const { size, angle } = polarReading(z, settings);
  const setter = (place: (x: number) => Parameters<typeof setPoint>[1]): ((x: number) => void) | undefined =>
    row.point && ((x) => setPoint(index, place(x)));
  const hold = (part: Hold): ReactNode => row.point && <HoldButton part={part} />;
  const degreesFirst = settings.angle === 'deg';
  const degrees = (
    <Readout
      key="deg"
      label="Angle in degrees"
      short="Degrees"
      unit="°"
      value={angle === null ? null : toDegrees(angle)}
      onSet={setter((x) => ({ ...polarOf(z), degrees: x }))}
    >
      {degreesFirst && hold('argument')}
    </Readout>
  );
  const radians = (
    <Readout
      key="rad"
      label="Angle in radians"
      short="Radians"
      value={angle}
      exact={exactAngle}
      onSet={setter((x) => ({ ...polarOf(z), degrees: toDegrees(x) }))}
    >
      {!degreesFirst && hold('argument')}
    </Readout>
  );
  return (
    <>
      <Readout
        label="Real part"
        short="Real"
        value={z.re}
        exact={(x) => exactReal(x, z.reError)}
        onSet={setter((re) => rectangular({ re, im: z.im }))}
      />
      <Readout
        label="Imaginary part"
        short="Imaginary"
        value={z.im}
        exact={(x) => exactReal(x, z.imError)}
        onSet={setter((im) => rectangular({ re: z.re, im }))}
      />
      <Readout
        label="Magnitude"
        short="Magnitude"
        value={size}
        exact={exactReal}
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
  return (
    <section className="readouts" aria-label="Selected value" style={inkStyle(colour)}>
      {inspected ? (
        <>
          <Subject {...inspected} />
          <Fields key={inspected.index} {...inspected} />
        </>
      ) : (
        <p className="quiet">Select a value to read its parts, magnitude and angle.</p>
      )}
    </section>
  );
}
