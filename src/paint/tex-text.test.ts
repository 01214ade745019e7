import fc from 'fast-check';
import { expect, it } from 'vitest';
import { labelTex } from './tex-text';

it.each([
  ['name', 'e^{iθ}', String.raw`$e^{i\theta }$`],
  ['name', 'z₁² − w_{n}', '$z_{1}{}^{2}-w_{n}$'],
  ['name', 'arg z̄ ≤ 60°', String.raw`$\mathrm{arg}\,\bar{z}\le 60{}^\circ $`],
  ['name', 'a^b_c', String.raw`$a\mbox{\^{}}b\mbox{\_}c$`],
  ['plain', '−1 + √3i', String.raw`$-$1 + $\sqrt{3}$i`],
  ['name', '√(1 − √z₁ w) + √12', String.raw`$\sqrt{1-\sqrt{z_{1}}\,w}+\sqrt{12}$`],
  ['name', '‾{z + w}·e^{z^{10}}', String.raw`$\overline{z+w}\cdot e^{z^{10}}$`],
  ['plain', 'e^{x} ^ {x} 5% é', String.raw`e$^{x}$ \^{} $\{$x$\}$ 5\% \'{e}`],
  ['plain', 'ж', String.raw`\glyph{ж}`],
])('sets the %s label %s', (face, text, tex) => {
  expect(labelTex({ text, face })).toBe(tex);
});

it('lets no text run a command, start a comment or leave a group open', () => {
  const piece = fc.constantFrom(
    '\\input',
    '\\',
    '{',
    '}',
    '^{',
    '_{',
    '‾{',
    '√(',
    ')',
    '^^5c',
    '%',
    '$',
    '#',
    '&',
    '~',
    '\n',
    'a',
  );
  const property = fc.property(fc.array(piece), fc.constantFrom('name', 'plain'), (pieces, face) => {
    const bare = labelTex({ text: pieces.join(''), face }).replace(
      /\\(backslash|sim|mbox|overline|sqrt|[{}%$#&_^,])/g,
      '',
    );
    expect(bare).not.toMatch(/[\\%#&~\n]|\^\^/);
    expect(bare.split('{').length).toBe(bare.split('}').length);
    expect(bare.split('$').length % 2).toBe(1);
  });
  fc.assert(property, { seed: 1 });
});
