import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { saying } from '../../messages/fact.testing';
import { sayImport } from '../../messages/import-fact';
import { bufferOf, imported, near } from './import.testing';
import { readImport } from './read';

const sample = (name) => readFileSync(new URL(`../../../test-data/files/${name}`, import.meta.url));

// prettier-ignore
const POINTS = [[3, 4], [1.5, -2], [-0.25, 1250.5]];

describe('the sample files', () => {
  it.each(Object.entries(JSON.parse(sample('expected.json').toString())))('%s', (name, expected) => {
    const values = imported(bufferOf(sample(name)));
    if (expected === 'ambiguous') expect(values.kind).toBe('ambiguous');
    else expect(values).toEqual(name === 'phasors.csv' ? near(expected) : expected);
  });
});

describe('a table', () => {
  it.each([
    '  name    re     im\n1    A  3.00    4.0\n2    B  1.50   -2.0\n3    C -0.25 1250.5',
    're,im\n3,4i\n1.5,-2i\n-0.25,1250.5i',
    'z = 3×1 complex\n   3.0000 + 4.0000i\n   1.5000 - 2.0000i\n  -0.2500 + 1250.5000i',
    'Re(z)\tIm(z)\r3\t4\r1,5\t-2\r-0,25\t1250,5\r',
    'Real part  Imaginary part\n 3  4\n 1.5  -2\n-0.25  1250.5',
    'Re Im\n3 4\n1,5 -2\n-0,25 1250,5',
    '3,0 4,0\n1,5 -2,0\n-0,25 1250,5',
    '3\t\t4\n1.5\t-2\n-0.25\t1250.5',
    '"x","y"\n"3","4"\n"1,5","-2"\n"-0,25","1.250,5"',
    'x, y\n3, 4\n1.5, -2\n-.25, "1,250.5"',
    're;im\n3;4\n1,5;−2\n-0,25;1 250,5\n;\n',
    "sep=;\nre;im\n3;4\n1.5;-2\n-0.25;1'250.5",
    'Real and imaginary parts\nSamples,3\nf = 50 Hz\n\nIM,note,RE\n4,a,3\n-2,,1.5\n1250.5,"b, c",-0.25',
    'Class 11 results\n\n3 4\n1.5 -2\n-0.25 1250.5',
    'Results,,\n3,4,\n1.5,-2,\n-0.25,1250.5,',
    ',z_real,z_imag,when\n0,3,4,2024-01-02\n1,1.5,-2,2024-01-03\n2,-0.25,1250.5,2024-01-04',
    ',0,1\n0,3,4\n1,1.5,-2\n2,-0.25,1250.5',
    'i,re,im\n1,3,4\n2,1.5,-2\n3,-0.25,1250.5',
    '1,3,4\n2,1.5,-2\n3,-0.25,1250.5',
    'e,3,4\ni,1.5,-2\nI2,-0.25,1250.5',
    'point A 3 4\nB 1.5 -2\nC -0.25 1250.5',
    '     re     im\n1  3.00    4.0\n2  1.50   -2.0\n3 -0.25 1250.5',
    '# made by hand\n# imag real\n4 3\n-2 1.5\n# last\n1.2505D+03 -0.25',
    '| re | im |\n|---|---|\n| 3 | 4 |\n| 1.5 | -2 |\n| -0.25 | 1250.5 |',
    're,im\n3,4\nre,im\n1.5,-2\n-0.25,1250.5\n\x1a',
    '```csv\nre,im\nV,V\n3,4\n,,a remark\n1.5,-2\n\x1b[31m-0.25\x1b[0m,1250.5\n```',
    '"re,im"\n"3,4"\n"1.5,-2"\n"-0.25,1250.5"',
    'Re(Z)/Ohm,-Im(Z)/Ohm\n3,-4\n1.5,2\n-0.25,-1250.5',
    'Name\tNote\tRe\tIm\na\t\t3\t4\nb\tx\t1.5\t-2\ty\nc\t\t-0.25\t1250.5',
    're,im\n3 V,4 V\n1.5 V,-2 V\n-0.25 V,1250.5 V',
    're,3,1.5,-0.25\nim,4,-2,1250.5',
    'f (Hz),R (Ω),X (Ω)\n50,3,4\n60,1.5,-2\n70,-0.25,1250.5',
    'Realteil;Imaginärteil;Betrag;Winkel\n3;4;5;53\n1,5;-2;2,5;-53\n-0,25;1250,5;1250;90',
    '3 + 4i\n1.5 - 2i\n-0.25 + 1250.5i',
    '3+4i\n1,5-2i\n-0,25+1250,5i',
    '3,0+4i\n1,5-2i\n-0,25+1250,5i',
    '4i + 3\n1.5 - j2\n-1/4 + 1250.5 I',
    '3+4i, 1.5-2i, -0.25+1250.5i',
    '3+4i 1.5-2i\n-0.25+1250.5i',
    '(3,4)\n(1.5,-2)\n(-0.25, 1250.5)',
    'name,z\na,(3,4)\nb,1.5-2j\nc,"(-0.25, 1250.5)"',
    'n,Impedance,weight\n1,3+4j,7\n2,1.5-2j,8\n3,-0.25+1250.5j,9',
    'a 3 + 4i\nb 1.5 - 2i\nc -0.25 + 1250.5i',
    '[{"re": 3, "im": 4}, {"im": -2, "re": 1.5}, {"re": -0.25, "im": 1250.5}]',
  ])('%j', (text) => expect(imported(text)).toEqual(POINTS));

  const text = 'Größe;Re;Im\r\nä;3;4\r\nb;1,5;–2\r\nc;-0,25;1250,5\r\n';
  const utf16 = (marked) => Buffer.from(marked, 'utf16le');
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16(text)],
    ['big-endian UTF-16', utf16(text).swap16()],
    ['big-endian UTF-16 with a mark', utf16(`\ufeff${text}`).swap16()],
    ['UTF-32', Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0))],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
  ])('in %s', (_, bytes) => {
    const data = bytes instanceof Uint32Array ? bytes.buffer : bufferOf(bytes);
    expect(imported(data)).toEqual(POINTS);
    expect(readImport('', data).values[0].name).toBe('ä');
  });

  it('says that a stray byte has damaged a name', () => {
    const bytes = Buffer.from('name,re,im\nÄöü?,3,4');
    bytes[bytes.indexOf('?')] = 0xff;
    expect(imported(bufferOf(bytes))).toEqual([[3, 4]]);
    expect(readImport('', bufferOf(bytes)).notes).toEqual([saying('damaged')]);
  });

  it.each([
    'r,theta\n2,90°\n3,180°',
    '2 90 deg\n3 180 deg',
    'Phase [°];|Z|\n90;2\n180;3',
    'mag angle (rad)\n2 1.5707963267948966\n3 π',
    'r,theta\n2,pi/2\n3,pi',
    'Phase,Amplitude,angleDeg\nL1,2,90\nL2,3,180',
    'Magnitude,Phase\nV,deg\n2,90\n3,180',
    'Gain (dB),phase_deg\n6.020599913279624,90\n9.542425094393248,180',
    '2∠90°\n3 cis 180°',
  ])('in polar form, %j', (polar) => {
    // prettier-ignore
    expect(imported(polar)).toEqual(near([[0, 2], [-3, 0]]));
  });

  it('keeps infinities, NaN and the sign of zero', () => {
    // prettier-ignore
    expect(imported('re,im\n-0,inf\nNaN,-Infinity\n1e-320,-0.0')).toEqual([[-0, Infinity], [NaN, -Infinity], [1e-320, -0]]);
  });

  it.each([
    ['re,im\n3,4\n\nabc,1\n5,6', 4, 'abc'],
    ['re,im\n3,4\n1,\n5,6', 3, 'empty'],
    ['re,im\n3,4\n1,5,-2\n5,6', 3, '3 cells'],
    ['re,im\n3,4\n#DIV/0!,1\n5,6', 3, '#DIV/0!'],
    ['re,im\n3,4\n"1,2\n5,6', 3, '"1'],
    ['re,im\n3,4\n2i,1\n5,6', 3, 'real'],
    ['re;im\n3;4\n01.02.2024;1\n5;6', 3, '01.02.2024'],
    ['re,im\n3,4\n1/2/2024,1\n5,6', 3, '1/2/2024'],
    ['re,im\n3,4\n(2),1\n5,6', 3, 'sign'],
    ['3,4\n1,000,2\n5,6', 2, '3 cells'],
    ['oops,1\n3,4\n5,6', 1, 'oops'],
    ['3,4\n7\n5,6', 2, 'empty'],
    ['3+4i\n1+2k\n5+6i', 2, '1+2k'],
    ['[3.+4.j ... 5.+6.j]', 1, 'left out'],
    ['[1] 3+4i NA\n[3] 5+6i', 1, 'NA'],
  ])('reports the bad row of %j', (bad, row, cause) => {
    const { values, problems } = readImport('', bad);
    expect(values.map((value) => value.text)).toEqual(['3 + 4i', '5 + 6i']);
    expect(problems).toEqual([saying(cause)]);
    expect(sayImport(problems[0])).toContain(`Row ${row}`);
  });
});

describe('an ambiguous table', () => {
  it('offers degrees and radians, each with a preview', () => {
    const { cause, options } = readImport('polar.csv', 'r,theta\n2,90');
    expect(sayImport(cause)).toMatch(/polar\.csv.*theta.*degrees or radians/);
    expect(options.map((option) => option.preview)).toEqual([
      ['2∠90° = 2i'],
      ['2∠90 = −0.8961472 + 1.787993i'],
    ]);
    expect(imported('r,theta\n2,90', options[0].choices)).toEqual([[0, 2]]);
  });

  it('asks about 1,250 unless another cell settles it', () => {
    expect(imported('re;im\n1,250;2').options.map((option) => option.preview)).toEqual([
      ['1.25 + 2i'],
      ['1250 + 2i'],
    ]);
    expect(imported('re;im\n1,250;2', ['decimal-comma'])).toEqual([[1.25, 2]]);
    expect(imported('re;im\n1,250;2,5')).toEqual([[1.25, 2.5]]);
    expect(imported('re;im\n1,250;2.5')).toEqual([[1250, 2.5]]);
    expect(imported('re;im\n1.250;2,5')).toEqual([[1250, 2.5]]);
  });

  it('asks for the columns, and then for the unit', () => {
    const text = '7,2,90\n9,3,0';
    const polar = imported(text).options.find(({ label }) =>
      /Magnitude.*column 2 and column 3/.test(sayImport(label)),
    );
    const [degrees] = imported(text, polar.choices).options;
    // prettier-ignore
    expect(imported(text, degrees.choices)).toEqual([[0, 2], [3, 0]]);
  });

  it.each(['foo,bar\n1,2\n3,4', '1,2,3,4\n5,6,7,8'])('%j does not say which columns count', (text) => {
    expect(sayImport(imported(text).cause)).toContain('which columns');
  });
});

describe('a printed array', () => {
  it.each([
    '>>> z\narray([ 3.  +4.0000e+00j,  1.5 -2.0000e+00j,\n       -0.25+1.2505e+03j], dtype=complex64)',
    'Out[3]: array([[ 3.    +4.j ],\n       [ 1.5   -2.j ],\n       [-0.25+1250.5j]])',
    '[[ 3.0000e+00  4.0000e+00]\n [ 1.5000e+00 -2.0000e+00]\n [-2.5000e-01  1.2505e+03]]',
    '[(3+4j), (1.5-2j), np.complex128(-0.25+1250.5j)]',
    '[[3, 4], [1.5, -2], [-0.25, 1250.5]]',
    '[(3, 4), (1.5, -2), (-0.25, 1250.5)]',
    '0    3.00+   4.00j\n1    1.50-   2.00j\n2   -0.25+1250.50j\ndtype: complex128',
    '>> z\n\nz =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n   0.0030 + 0.0040i   0.0015 - 0.0020i\n\n  Column 3\n\n  -0.00025 + 1.2505i\n\n>> ',
    'ans =\n\n   3.0000e+00 + 4.0000e+00i\n   1.5000e+00 - 2.0000e+00i\n  -2.5000e-01 + 1.2505e+03i\n',
    'z =\n\n Columns 1 and 2:\n\n   3.00 +    4.00i   1.50 -    2.00i\n\n Column 3:\n\n  -0.25 + 1250.50i',
    'a =\n  3 + 4i\nb =\n  1.5 - 2i\nc =\n 1.0e+02 *\n -0.0025 +12.5050i',
    'z = [3+4i 1.5-2i -0.25+1250.5i];',
    '# Created by Octave 8.4.0\n# name: z\n# type: complex matrix\n# rows: 1\n# columns: 3\n (3,4) (1.5,-2) (-0.25,1250.5)',
    'julia> z\n1×3 Matrix{ComplexF64}:\n 3.0+4.0im  1.5-2.0im  -0.25+1250.5im',
    '3-element Vector{ComplexF32}:\n   3.0f0 + 4.0f0im\n   1.5f0 - 2.0f0im\n -0.25f0 + 1250.5f0im',
    'ComplexF64[3.0 + 4.0im, 1.5 - 2.0im, -0.25 + 1250.5im]',
    '> z\n[1]  3.00+   4.0i  1.50-   2.0i -0.25+1250.5i',
    '     [,1]   [,2]\n[1,] 3+4i 1.5-2i\n              [,3]\n[1,] -0.25+1250.5i',
    'c(3+4i, 1.5-2i, -0.25+1250.5i)',
    '"","x"\n"1",3+4i\n"2",1.5-2i\n"3",-0.25+1250.5i',
    '{3 + 4 I, 1.5 - 2. I, -0.25 + 1250.5 I}',
  ])('%j', (text) => expect(imported(text)).toEqual(POINTS));

  it.each(['[1. 2.]', '[1] 1 2', 'x =\n   1   2', '2-element Vector{Float64}:\n 1.0\n 2.0'])(
    '%j is two real numbers',
    // prettier-ignore
    (text) => expect(imported(text)).toEqual([[1, 0], [2, 0]]),
  );

  it.each([
    '[inf+nanj  1. -0.j]',
    'z =\n  Inf +    NaNi   1.0 - 0.0i',
    '2-element Vector{ComplexF64}:\n Inf + NaN*im\n 1.0 - 0.0im',
  ])(
    '%j keeps its special values',
    // prettier-ignore
    (text) => expect(imported(text)).toEqual([[Infinity, NaN], [1, -0]]),
  );
});

it.each([
  'z = 3 + 4i',
  'z=3+4i;w=1-2i;z*w',
  'z = 3 + 4i\nw = 1 - 2i\np = z*w',
  '# Real and imaginary parts\nz = (3, 4)\nRe z\nIm z',
  'a = 1\n3+4i\n1-2i',
  'a = 2 * missing\n3+4i',
  '|z - 1| < 2\n|z| > 1',
  't = 0.5 in 0..1\ne^(it)',
  'L = [1, i, -1]',
  '[0..5]',
  'roots(1, 5)',
  '3+4i\n(1+i)^2',
  'z = 3 +\nw = (',
  '# only a note',
])('%j is a worksheet', (text) => expect(readImport('', text)).toEqual({ kind: 'worksheet', text }));

it.each([
  ['', 'empty'],
  ['Dear all,\nsee you soon.', 'No numbers'],
  ['name,re,im\n', 'No numbers'],
  ['re,im\n3i,4\n1i,2', 'Row 2'],
  ['Imaginary\n4\n-2', 'no partner'],
  ['-'.repeat(100_000) + '1', 'limit'],
  ['('.repeat(300) + '1' + ')'.repeat(300), 'limit'],
  ['['.repeat(300) + '1' + ']'.repeat(300), 'limit'],
  ['no numbers here\n'.repeat(100_000), '5,000'],
  ['PK\x03\x04\x14\0', 'CSV'],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'not a text file'],
  ['{"format": "argand", "v": "1", "sheet": "z = 3', 'cut short'],
  ['1'.repeat(10_000_001), '10 MB'],
  ['1,2\n'.repeat(100_001), '100,000'],
  ['1,'.repeat(4_000_000), '100,000'],
  ['\n'.repeat(1_000_000) + '1', 'limit'],
  ['z = 1\n'.repeat(5001), '5,000'],
])('refuses text %#, and says why', (text, cause) => {
  expect(readImport('', text)).toEqual({ kind: 'refused', cause: saying(cause) });
});

it('keeps a column of phasors polar', () => {
  expect(readImport('', '2∠30°\n3 ∠ -45°').values.map(({ text }) => text)).toEqual(['2∠30°', '3∠-45°']);
});

it('never throws', () => {
  const pieces = [
    ...'[](){}<>,;|\t\n\n\n  "#=*.-+12ij°',
    're',
    'im',
    'r',
    'theta',
    'z =\n',
    '[1] ',
    'Column 3',
    '1e3 *',
  ];
  const property = fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }), (text) => {
    expect(() => imported(text)).not.toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('says that a lone column was taken as real numbers', () => {
  for (const text of ['1.5\n2\n-3', 'value\n1.5\n2', 'name,re\na,1\nb,2'])
    expect(readImport('', text).notes).toEqual([saying('real number')]);
  for (const text of ['1.5', '1.5\n2i', '1+0i\n2+0i', 're,im\n1,0\n2,0'])
    expect(readImport('', text).notes).toEqual([]);
});
