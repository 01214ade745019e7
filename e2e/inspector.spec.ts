import { expect, test } from './app';

test('each form is shown, and copies as text that reads back', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('z = -3 + 4i');
  await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveText([
    '−3 + 4i',
    '5∠(180° − atan(4/3)) ≈ 5∠126.9°',
    '5(cos(180° − atan(4/3)) + i sin(180° − atan(4/3))) ≈ 5(cos 126.9° + i sin 126.9°)',
    '5ei(π − atan(4/3)) ≈ 5 e2.214i',
    '(−3, 4)',
  ]);
  const copies = [];
  for (const name of ['rectangular form', 'polar form', 'trigonometric form', 'exponential form', 'pair']) {
    await app.button(`Copy ${name}`).click();
    copies.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  await app.button('Copy the exact polar form').click();
  copies.push(await page.evaluate(() => navigator.clipboard.readText()));
  expect(copies[5]).toBe('5∠(180° - atan(4/3))');
  expect(new Set(copies).size).toBe(6);
  const { rows } = await app.ask({ type: 'load', sheet: copies.join('\n') });
  for (const { values } of rows)
    expect(values[0]).toMatchObject({ re: expect.closeTo(-3, 12), im: expect.closeTo(4, 12) });
});

test('the conversion is worked out with its quadrant', async ({ app, page }) => {
  await app.open('z = -1 - i');
  await page.getByRole('tab', { name: 'Working' }).click();
  const panel = page.getByRole('tabpanel');
  await expect(panel).toContainText('third quadrant');
  await expect(panel).toContainText(/45°.*α.?−.?180°.*−135°/);
  await expect(panel.locator('msqrt').first()).toContainText('−1');
});

test('all four fields of a point can be edited', async ({ app, page }) => {
  await app.open('z = 3 + 4i');
  const enter = async (field: string, text: string) => {
    await app.readout(field).fill(text);
    await page.keyboard.press('Enter');
    return (await app.sources())[0];
  };
  expect(await enter('Magnitude', '10')).toBe('z = 6 + 8i');
  expect(await enter('Real part', '-1/2')).toBe('z = -0.5 + 8i');
  expect(await enter('Imaginary part', '0')).toBe('z = -0.5');
  expect(await enter('Angle in degrees', '90°')).toBe('z = 0.5i');
  expect(await enter('Angle in radians', '-π/2')).toBe('z = -0.5i');
  expect(await enter('Magnitude', '2 +')).toBe('z = -0.5i');
  await expect(page.getByRole('alert')).toContainText('Magnitude');
});

test('one click rewrites a point in another notation', async ({ app }) => {
  await app.open('z = 2i');
  const rewritten = async (name: string) => {
    await app.button(`Rewrite as ${name}`).click();
    return (await app.sources())[0];
  };
  expect(await rewritten('polar form')).toBe('z = 2∠90°');
  expect(await rewritten('trigonometric form')).toBe('z = 2(cos 90° + i sin 90°)');
  expect(await rewritten('exponential form')).toBe('z = 2e^(iπ/2)');
  expect(await rewritten('pair')).toBe('z = (0, 2)');
  expect(await rewritten('rectangular form')).toBe('z = 2i');
});

test('settings change how numbers are shown', async ({ app, page }) => {
  await app.open('z = 1 - i; 2z');
  await app.choose('Imaginary unit', 'j');
  await expect(app.row(2)).toContainText('2 − 2j');
  expect(await app.labels()).toEqual(expect.arrayContaining(['2j', '−45°']));
  await app.choose('Angles lie in', '[0, 2π)');
  await expect(app.readout('Angle in degrees')).toHaveText('315°');
  await app.choose('Angles first in', 'Radians');
  await expect(page.getByLabel(/^Angle in/)).toHaveText(['5.498', '315°']);
  expect(await app.labels()).toContain('7π/4');
  await app.button('Settings').click();
  await page.getByLabel('Digits shown').selectOption('8');
  await expect(app.readout('Magnitude')).toHaveText('2.8284271');
});

test('the angle of 0 is undefined', async ({ app }) => {
  await app.open('z = 1; z - z');
  await expect(app.readout('Angle in degrees')).toHaveText('undefined');
  await expect(app.readout('Angle in radians')).toHaveText('undefined');
});

test('the values of a list are inspected one by one', async ({ app }) => {
  await app.open('[1, 2i]');
  await app.button('Next value').click();
  await expect(app.readout('Imaginary part')).toHaveText('2');
});

// Each place lies on a line of the construction, and on nothing else.
const CONSTRUCTIONS = [
  ['the parallelogram of a sum', 'z + w', [2.5, 2], 'orange'],
  ['the joining arrow of a difference', 'z - w', [1, 1.5], 'green'],
  ['the added angle of a product', 'z·w', [0.92, 3.48], 'orange'],
  ['the subtracted angle of a quotient', 'z/w', [2.55, -2.55], 'orange'],
  ['the mirror of a conjugate', 'conj(z)', [3, 0.5], 'green'],
  ['the unit circle of an inverse', '1/z', [-0.6, -0.8], 'muted'],
  ['the spiral of a power', '(1+i)^4', [-2, 2], 'green'],
] as const;

for (const [name, line, place, ink] of CONSTRUCTIONS) {
  test(`selecting a row shows ${name}`, async ({ app }) => {
    await app.open(`z = 3 + i; w = -1 + 2i; ${line}`, { selected: -1, grid: 'none' });
    const pixel = await app.at(place[0], place[1]);
    expect(await app.inked(pixel, ink, 7)).toBe(0);
    await app.button('Select row 3').click();
    expect(await app.inked(pixel, ink, 7)).toBeGreaterThan(0);
  });
}

test('the heading of the readouts raises an exponent, and names it for a screen reader', async ({
  app,
  page,
}) => {
  await app.open('z = 1 + i; n = 3; z^n', { selected: 2 });
  const heading = page.getByRole('heading', { name: 'z^n' });
  await expect(heading).toHaveText('zn');
  const [base, exponent] = await Promise.all(['z', 'n'].map((text) => heading.getByText(text).boundingBox()));
  expect(exponent.y + exponent.height).toBeLessThan(base.y + base.height - 5);
});
