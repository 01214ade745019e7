import { expect, it } from 'vitest';
import { saying } from '../../messages/fact.testing';
import { lists } from './import.testing';
import { readImport } from './read';

/** The real part of each list's first value, by name. */
const firsts = (text) => Object.fromEntries(lists(text).map(({ name, values }) => [name, values[0][0]]));
const version2 = (ports, rest) =>
  `[Version] 2.0\n# GHz S RI R 50\n[Number of Ports] ${ports}\n${rest}\n[End]\nignored`;

it.each([
  ['! all defaults\n#\n1.1 2 90', 1.1e9],
  ['#mhz ma s r 50\n1.1 2 90 ! a remark', 1.1e6],
  ['# R 50 RI kHz\n\n1.1\t0\t2\n# GHz DB', 1100],
  ['# Hz S RI R 50\n1,1 0,0 2,0', 1.1],
  ['# Hz S RI R 50\n1.1, 0, 2', 1.1],
])('reads the options of %j', (text, hertz) => {
  expect(lists(text)).toMatchObject([{ name: 'S11', values: [[0, 2]], hertz: [hertz] }]);
});

it.each([3, 4, 5, 10])('reads %i ports row by row, four pairs to a line', (ports) => {
  const indices = Array.from({ length: ports }, (_, k) => k + 1);
  const row = (i) => indices.map((j) => `${i} ${j}${j % 4 === 0 ? '\n' : ''}`).join(' ');
  const record = (f) => `${f} ${indices.map(row).join('\n')}`;
  const digits = (k) => String(k).padStart(ports > 9 ? 2 : 1, '0');
  expect(lists(`# Hz S RI R 50\n${record(1)}\n${record(2)}`)).toMatchObject(
    // prettier-ignore
    indices.flatMap((i) => indices.map((j) => ({ name: `S${digits(i)}${digits(j)}`, values: [[i, j], [i, j]], hertz: [1, 2] }))),
  );
});

it('leaves out the noise parameters of both versions, and says so', () => {
  const data = '2 1 0 2 0 3 0 4 0';
  for (const text of [
    `# GHz S RI R 50\n${data}\n! noise\n1 0.7 0.6 69 0.4\n3 2.7 0.4 -33 0.4`,
    version2(2, `[Two-Port Data Order] 21_12\n[Network Data]\n${data}\n[Noise Data]\n4 0.7 0.6 69 19`),
  ]) {
    expect(firsts(text)).toEqual({ S11: 1, S21: 2, S12: 3, S22: 4 });
    expect(readImport('', text).notes).toEqual([saying('noise')]);
  }
});

it('undoes the normalisation of version 1 alone', () => {
  const data = '1 1 0 2 0 3 0 4 0';
  expect(firsts(`# GHz Z RI R 50\n${data}`)).toEqual({ Z11: 50, Z21: 100, Z12: 150, Z22: 200 });
  expect(firsts(`# GHz Y MA R 50\n${data}`)).toEqual({ Y11: 0.02, Y21: 0.04, Y12: 0.06, Y22: 0.08 });
  expect(firsts(`# GHz H RI R 50\n${data}`)).toEqual({ H11: 50, H21: 2, H12: 3, H22: 0.08 });
  expect(firsts(`# GHz G RI R 50\n${data}`)).toEqual({ G11: 0.02, G21: 2, G12: 3, G22: 200 });
  expect(firsts(version2(1, '[Network Data]\n1 7 0').replace(' S ', ' Z '))).toEqual({ Z11: 7 });
});

it('follows the keywords of version 2', () => {
  const two =
    '[Two-Port Data Order] 12_21\n[Reference] 25\n75\n[Begin Information]\n[Any] 1\n[End Information]';
  expect(lists(version2(2, `${two}\n[Network Data]\n1 1 0 2\n0 3 0 4 0`))).toMatchObject([
    { name: 'S11', reference: 25 },
    { name: 'S12', values: [[2, 0]] },
    { name: 'S21', values: [[3, 0]] },
    { name: 'S22', reference: 75 },
  ]);
  const half = (which) =>
    Object.values(firsts(version2(3, `[Matrix Format] ${which}\n[Network Data]\n1 1 0 2 0 3 0 4 0 5 0 6 0`)));
  expect(half('Lower')).toEqual([1, 2, 4, 2, 3, 5, 4, 5, 6]);
  expect(half('upper')).toEqual([1, 2, 3, 2, 4, 5, 3, 5, 6]);
  const mixed =
    '[Two-Port Data Order] 12_21\n[Mixed-Mode Order] D1,2 C1,2\n[Network Data]\n1 1 0 2 0 3 0 4 0';
  expect(lists(version2(2, mixed)).map(({ name, reference }) => `${name} ${reference}`)).toEqual([
    'S_D12_D12 100',
    'S_D12_C12 100',
    'S_C12_D12 25',
    'S_C12_C12 25',
  ]);
});

it('takes the resistance of each port from the option line of version 1.1', () => {
  const data = 'RI R 25 100\n1 1 0 2 0 3 0 4 0';
  expect(lists(`# GHz S ${data}`).map(({ reference }) => reference)).toEqual([25, 100, 25, 100]);
  expect(firsts(`# GHz Z ${data}`)).toEqual({ Z11: 25, Z21: 100, Z12: 150, Z22: 400 });
  expect(firsts(`# GHz H ${data}`)).toEqual({ H11: 25, H21: 1, H12: 1.5, H22: 0.04 });
});

it.each(['\n', '\r\n', '\r'])('reads version 2 in any case, however its lines are broken by %j', (end) => {
  const text = version2(1, '[Number-of-Frequencies] 3\n[Network Data]\n1 2 3 2\n4 5 3 6\n7').toLowerCase();
  expect(lists(text.replaceAll('\n', end))).toMatchObject([
    // prettier-ignore
    { values: [[2, 3], [4, 5], [6, 7]], hertz: [1e9, 2e9, 3e9] },
  ]);
});

it.each([
  [version2(2, '[Network Data]\n1 1 0 2 0 3 0 4 0'), '21_12 was assumed'],
  ['# GHz S RI\n2 1 0\n1 1 0', 'Row 3: the frequency does not rise'],
])('says what is amiss in %j', (text, note) => {
  expect(readImport('', text).notes).toEqual([saying(note)]);
});

it('takes no four-port file with a number missing for one of two ports', () => {
  const text = '# GHz S RI\n1 1 0 2 0 3 0 4 0\n1 0 2 0 3 0 4\n1 0 2 0 3 0 4 0\n1 0 2 0 3 0 4 0';
  expect(readImport('a.s4p', text)).toEqual({ kind: 'refused', cause: saying('needs 33 numbers') });
});

it.each([
  ['1 2 3', 'no option line'],
  ['# GHz S XY R 50\n1 2 3', '“XY”'],
  ['# GHz S RI R 50', 'no network data'],
  ['# GHz S RI R 50\n1e300 2 3', 'not a finite number'],
  ['# GHz S RI R 50\n1 2 x', 'Row 2'],
  ['# GHz S RI R 50\n1 2 3 4', 'needs 3 numbers'],
  [version2(1, '[Matrix Format] Sparse'), 'Row 4'],
  ['# GHz MHz S RI\n1 2 3', '“MHZ”'],
  ['# H RI\n1 2 3', '“# H” does not suit'],
  ['# Z RI R 50 75\n1 2 3', '“R 50 75” does not suit'],
  [version2(3, '[Reference] 50 75\n[Network Data]\n1'), '“[Reference] 50 75” does not suit'],
  [version2(1, '[Reference] -50\n[Network Data]\n1 2 3'), '[Reference] -50'],
  [version2(1, '[Reference]\n[Network Data]\n1 2 3'), '[Reference]'],
  ...['D1,2', 'D1,2 S2', 'S1 S1', 'S1 S3', 'D1,2 C1,2 C1,2', 'D1 C1'].map((modes) => [
    version2(2, `[Mixed-Mode Order] ${modes}\n[Network Data]\n1 1 0 2 0 3 0 4 0`),
    '[Mixed-Mode Order]',
  ]),
  [version2(1, '[Number of Ports] 2'), 'Row 4'],
  [version2(99999, '[Network Data]\n1 2 3'), 'limit'],
])('refuses %j, and says why', (text, cause) => {
  expect(readImport('a.s1p', text)).toEqual({ kind: 'refused', cause: saying(cause) });
});

it.each([
  ['# GHz S RI R 50\n1 2 3\n2 4\n3 5 6', 'Row 3'],
  [version2(1, '[Number of Frequencies] 2\n[Network Data]\n1 2 3'), 'has 1'],
])('reports what is missing from %j', (text, cause) => {
  expect(readImport('a.s1p', text)).toMatchObject({
    values: [{ text: '2 + 3i' }],
    problems: [saying(cause)],
  });
});

it.each(['#\nz = 1', '# S\nz = 1', '# Hz\nz = 1'])('%j is still a worksheet', (text) => {
  expect(readImport('', text).kind).toBe('worksheet');
});
