import { Coordinates, Mafs, Text, useMovablePoint, Vector } from 'mafs';
import 'mafs/core.css';
import { Fragment, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { countInAddress, factors, SIDE, SPAN, START, times } from './figure';

const FACTORS = factors(countInAddress());
const RANGE: [number, number] = [-SPAN / 2, SPAN / 2];

function Figure(): ReactNode {
  const z = useMovablePoint([START.re, START.im]);
  return (
    <Mafs width={SIDE} height={SIDE} viewBox={{ x: RANGE, y: RANGE, padding: 0 }}>
      <Coordinates.Cartesian />
      {FACTORS.map((c, k) => {
        const tip = times({ re: z.x, im: z.y }, c);
        return (
          <Fragment key={k}>
            <Vector tip={tip} />
            <Text x={tip[0]} y={tip[1]} size={15}>{`p${k + 1}`}</Text>
          </Fragment>
        );
      })}
      {z.element}
    </Mafs>
  );
}

createRoot(document.getElementById('root')!).render(<Figure />);
