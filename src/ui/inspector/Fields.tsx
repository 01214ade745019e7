import type { ReactNode } from 'react';
import { toDegrees } from '../../complex/format';
import type { Complex } from '../../complex/value';
import type { Place } from '../../language/notation';
import * as m from '../../messages';
import { polarOf, rectangular } from '../../scene/placing/place';
import { setPoint } from '../../state/editing/points';
import { getState } from '../../state/store';
import { pointOf } from '../../worksheet/row';
import { inspectedOf, inspectedRow } from '../hooks/inspected';
import { useApp, useLive } from '../hooks/useApp';
import { HoldButton } from './HoldButton';
import { readPlain, type Part, type Reader } from './readings';
import { Readout } from './Readout';

/** Where a point goes when one of its readouts is given a number. */
const PLACES: Readonly<Record<Part, (z: Complex, x: number) => Place>> = {
  re: ({ im }, re) => rectangular({ re, im }),
  im: ({ re }, im) => rectangular({ re, im }),
  abs: (z, modulus) => ({ ...polarOf(z), modulus }),
  deg: (z, degrees) => ({ ...polarOf(z), degrees }),
  rad: (z, radians) => ({ ...polarOf(z), degrees: toDegrees(radians) }),
};

function setPart(part: Part, x: number): void {
  const inspected = inspectedOf(getState());
  if (inspected) setPoint(inspected.index, PLACES[part](inspected.z, x));
}

export function Fields({ read = readPlain }: { read?: Reader }): ReactNode {
  const first = useApp((state) => state.settings.angle);
  // A measured real number stays on its axis.
  const freedom = useLive((state) => {
    const point = pointOf(inspectedRow(state));
    return point && (point.slots?.[0]!.gives === 'real' ? 'real' : point.slots ? 'measured' : 'plain');
  });
  const words = {
    re: [m.page.realPart, m.page.real],
    im: [m.page.imaginaryPart, m.page.imaginary],
    abs: [m.page.magnitude, m.page.magnitude],
    deg: [m.page.angleInDegrees, m.page.degrees],
    rad: [m.page.angleInRadians, m.page.radians],
  } as const;
  return (['re', 'im', 'abs', first, first === 'deg' ? 'rad' : 'deg'] as const).map((part) => (
    <Readout
      key={part}
      part={part}
      read={read}
      label={words[part][0]}
      short={words[part][1]}
      onSet={freedom && (freedom !== 'real' || part === 're') ? (x) => setPart(part, x) : undefined}
    >
      {freedom === 'plain' && (part === 'abs' || part === first) && (
        <HoldButton part={part === 'abs' ? 'modulus' : 'argument'} />
      )}
    </Readout>
  ));
}
