import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ARITHMETIC_NAMES } from '../../complex/arithmetic';
import { complexText } from '../../complex/format';
import { getState } from '../../state/store';
import { disagreementsOf } from '../../worksheet/explain/disagreement';
import { sheetOf } from '../../worksheet/sheet.testing';
import { EXPLAINING } from './feature';

const isChecked = (sheet) => EXPLAINING.rowParts[0].needed(sheet.rows[2], { ...getState(), sheet });

it('does not compare the product of the first view with other arithmetics', () => {
  expect(isChecked(sheetOf('z = 2 + i\nw = -0.5 + 1.5i\nz·w'))).toBe(false);
});

it('leaves out no row that another arithmetic would end in another state', () => {
  const part = fc.oneof(
    fc.constantFrom(0, 1, -1, 9e98, 2e-99, Infinity, NaN),
    fc.integer({ min: -323, max: 308 }).map((power) => Number(`1.3e${power}`)),
  );
  const point = fc.record({ re: part, im: part }).map((z) => complexText(z));
  const line = fc.constantFrom('z+w', 'z-w', 'z*w', 'z/w', 'z/z', 'z*z/w', 'z/(w-w)', 'z^w', '1/z', 'exp z');
  fc.assert(
    fc.property(point, point, line, fc.constantFrom(...ARITHMETIC_NAMES), (z, w, body, arithmetic) => {
      const sheet = sheetOf(`z = ${z}; w = ${w}; ${body}`, arithmetic);
      expect(isChecked(sheet) ? [] : disagreementsOf(sheet, 2)).toEqual([]);
    }),
    { seed: 1, numRuns: 800 },
  );
});
