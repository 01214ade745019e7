import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { complexText } from '../../complex/format';
import { imported, sheetOf } from '../import/import.testing';
import { readImport } from '../import/read';
import { sheetCsv } from './csv';

it('gives names, parts, magnitude, both angles and state', () => {
  expect(sheetCsv(sheetOf('# note\nz = -2i\nL = [1, -1]\nz == z\n2 MAX')).split('\n')).toEqual([
    'name,re,im,magnitude,angle (deg),angle (rad),state',
    'z,0,-2,2,-90,-1.5707963267948966,finite',
    'L[1],1,0,1,0,0,finite',
    'L[2],-1,0,1,180,3.141592653589793,finite',
    '2 MAX,Infinity,0,Infinity,0,0,infinite',
    '',
  ]);
});

it('imports back to the same bits, and names', () => {
  const part = fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, 2, NaN, Infinity, -Infinity));
  const property = fc.property(
    fc.array(fc.tuple(part, part), { minLength: 1, maxLength: 30, size: 'max' }),
    fc.boolean(),
    (values, isNamed) => {
      const lines = values.map(([re, im], k) => (isNamed ? `θ${k} = ` : '') + complexText({ re, im }));
      const csv = sheetCsv(sheetOf(lines.join('\n')));
      expect(imported(csv)).toEqual(values);
      if (isNamed) expect(readImport('', csv).values[0].name).toBe('θ0');
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('holds no formula, whichever separator a spreadsheet expects', () => {
  const csv = sheetCsv(sheetOf('z = 1\n-z\n+z\n-Infinity\n-1.5e-9\n2z # ;=cmd|"x"!A0,@SUM(A1)\t=1'));
  for (const delimiter of [',', ';', '\t']) {
    const cells = Papa.parse(csv, { delimiter }).data.flat();
    expect(cells.filter((cell) => /^[-=+@]/.test(cell) && !/^-[\d.]+(e-?\d+)?$/.test(cell))).toEqual([]);
  }
  expect(csv).toContain(',-1.5e-9,0,');
});
