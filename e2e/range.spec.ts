import { expect, test, type App } from './app';
import { expectAccessible, openTab } from './inspecting';

const MAX = Number.MAX_VALUE;

const VIEWS = [
  { span: 1e-300, re: 2e-301, im: -4e-301, tick: /10⁻³⁰¹/ },
  { span: 1e-320, re: 2e-321, im: -4e-321, tick: /10⁻³²¹/ },
  { span: 1.6e308, re: 5e307, im: -5e307, tick: /10³⁰⁷/ },
];

test('ticks, snapping, dragging and zoom work in views from subnormal to 1.6e308 wide', async ({
  app,
  page,
}) => {
  await app.open('');
  for (const { span, re, im, tick } of VIEWS) {
    await app.ask({ type: 'load', sheet: `z = ${span / 8}`, center: '0', span });
    expect((await app.labels()).filter((label) => tick.test(label)).length).toBeGreaterThan(2);
    const { x, y } = await app.at(re, im);
    await app.grab('z');
    await app.moveTo({ x: x + 3, y: y - 3 });
    await page.mouse.up();
    expect(await app.value('z')).toMatchObject({ re, im });

    await page.mouse.move(x, y);
    await page.mouse.wheel(0, -350);
    await expect.poll(async () => (await app.state()).span / span).toBeCloseTo(0.5, 2);
    const handle = await app.middleOf(app.handle('z'));
    expect(Math.hypot(handle.x - x, handle.y - y)).toBeLessThan(2.5);
  }
});

test('on the lattice a point steps from one double to the next, by key and by drag', async ({
  app,
  page,
}) => {
  const step = Number.EPSILON;
  await app.open('z = 1.5 + 1.25i');
  await openTab(app, 'Bits');
  await app.button('Zoom to the doubles').click();
  await app.handle('z').focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  expect(await app.value('z')).toMatchObject({ re: 1.5 + step, im: 1.25 - step });
  expect(await app.inked(await app.at(1.5 - 3 * step, 1.25 + 2 * step), 'axis')).toBeGreaterThan(3);

  const { x, y } = await app.at(1.5 + 2 * step, 1.25 - step);
  await app.grab('z');
  await app.moveTo({ x: x + 12, y: y - 12 });
  expect(await app.value('z')).toMatchObject({ re: 1.5 + 2 * step, im: 1.25 - step });
});

test('a drag past the edge of the finite square gives ∞, and a drag back recovers', async ({ app, page }) => {
  await app.open('z = 1e308 + 1e308i');
  await openTab(app, 'Range');
  await app.button('Show the edge of the finite square').click();
  expect(await app.labels()).toEqual(expect.arrayContaining(['Re = MAX', 'Im = MAX']));
  const edge = await app.at(MAX, 1e308);
  await app.grab('z');
  await app.moveTo({ x: edge.x + 30, y: edge.y });
  expect(await app.value('z')).toMatchObject({ re: Infinity, im: 1e308 });
  await expect(page.getByRole('meter')).toHaveAttribute('aria-valuetext', /^Infinite/);
  await page.mouse.up();
  await app.drag('z', 1e308, 5e307);
  expect(await app.value('z')).toMatchObject({ re: 1e308, im: 5e307 });
});

test('one drag in the logarithmic view takes z from 1 to where z² overflows', async ({ app, page }) => {
  await app.open('z = 1; z^2');
  const panel = await openTab(app, 'Range');
  await expect(panel).toContainText('308 powers of ten below MAX');
  await panel.getByRole('checkbox', { name: 'Logarithmic view' }).check();
  const [middle, one] = [await app.middleOf(app.plane), await app.middleOf(app.handle('z'))];
  const outwards = (share) => app.moveTo({ x: one.x + share * (one.x - middle.x), y: one.y });
  await app.grab('z');
  await outwards(0.3);
  await expect(panel).toContainText(/1\d\d powers of ten below MAX/);
  await outwards(0.55);
  expect([(await app.value(0)).state, (await app.value(1)).state]).toEqual(['finite', 'infinite']);
  await expect(page.getByRole('meter')).toHaveAttribute('aria-valuenow', '100');
  await page.mouse.up();

  await app.button('Menu').click();
  await app.button('Linear view').click();
  await expect(panel.getByRole('checkbox', { name: 'Logarithmic view' })).not.toBeChecked();
});

/** Whether a patch of the plane has a pattern on it. */
async function shaded(app: App, re: number, im: number): Promise<boolean> {
  const place = await app.at(re, im);
  return (await app.inked(place, 'paper', 10)) < 0.95 * 21 ** 2;
}

test('the overflow map changes with the arithmetic and the point, and closes', async ({ app, page }) => {
  await app.open('z = 1e153; w = 1; abs(z) + w', { span: 6e154, arithmetic: 'naive', grid: 'none' });
  await app.button('Menu').click();
  await app.button('Overflow map').click();
  const legend = page.getByRole('region', { name: 'Overflow map' });
  await expect(legend).toContainText('Where z makes');
  await expect(legend.getByRole('listitem')).toHaveText(['infinite', 'NaN', 'flushed to zero']);
  // a² + b² overflows outside a circle of radius 1.34e154.
  await expect.poll(() => shaded(app, -2e154, -2e154)).toBe(true);
  expect(await shaded(app, -6e153, -6e153)).toBe(false);

  const arithmetic = page.getByRole('combobox', { name: 'Arithmetic' });
  await arithmetic.selectOption('ieee');
  await expect.poll(() => shaded(app, -2e154, -2e154)).toBe(false);
  await arithmetic.selectOption('naive');
  await expect.poll(() => shaded(app, -2e154, -2e154)).toBe(true);

  const choice = (await openTab(app, 'Range')).getByRole('combobox', { name: 'Overflow map' });
  await choice.selectOption('w');
  await expect(legend).toContainText('Where w makes');
  await expect.poll(() => shaded(app, -2e154, -2e154)).toBe(false);
  await expectAccessible(app, '.details', '.legend');
  await app.button('Close the overflow map').click();
  await expect(legend).toBeHidden();
  await expect(choice).toHaveValue('');
});

test('a question has no overflow map until its result is shown', async ({ app }) => {
  const keys = { span: 6e154, arithmetic: 'naive', grid: 'none', overflowMap: 'z' };
  await app.open('z = 1e153; abs(z) @ask', keys);
  expect((await app.ask({ type: 'export', format: 'svg' })).data).not.toContain('<image');
  await app.button('Show the result').click();
  await expect.poll(() => shaded(app, -2e154, -2e154)).toBe(true);
  expect((await app.ask({ type: 'export', format: 'svg' })).data).toContain('<image');
});
