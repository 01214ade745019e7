import { Fragment, type ReactNode } from 'react';
import { isFiniteValue } from '../../complex/value';
import { Typeset } from '../controls/Maths';
import { useApp } from '../useApp';
import { toPolarWorking, toRectangularWorking, type WorkingLine } from './conversion';
import { polarReading, useInspected } from './inspected';

function Lines({ lines }: { lines: readonly WorkingLine[] }): ReactNode {
  return lines.map((line, k) =>
    typeof line === 'string' ? (
      <p key={k} className="quiet">
        {line}
      </p>
    ) : (
      <p key={k} className="equalities">
        {line.map((term, at) => (
          <Fragment key={at}>
            {at > 0 && ' = '}
            <Typeset text={term} />
          </Fragment>
        ))}
      </p>
    ),
  );
}

/** The conversion between the two forms, as it would be written on the board. */
export function Working(): ReactNode {
  const z = useInspected()?.z;
  const settings = useApp((state) => state.settings);
  if (!z) return null;
  if (!isFiniteValue(z))
    return <p className="quiet">A value that is not finite has no conversion to work out.</p>;
  const { size, angle } = polarReading(z, settings);
  return (
    <>
      <h3>To polar form</h3>
      <Lines lines={toPolarWorking(z, size, angle, settings)} />
      <h3>To rectangular form</h3>
      <Lines lines={toRectangularWorking(z, size, angle ?? 0, settings)} />
    </>
  );
}
