import { expect, test } from './app';
import { expectAccessible, openTab } from './inspecting';

test('Steps and Show why give the formula that ran, mark the first overflow, and trace an inherited NaN', async ({
  app,
}) => {
  await app.open('z = 1e200 + 1e200i; w = 2e200 + 3e200i; p = z*w; 2 + p + 1', { arithmetic: 'dotnet' });
  const panel = await openTab(app, 'Steps');
  await expect(panel).toContainText('The NaN comes from p');
  await expect(panel).toContainText('2 of 2');
  await app.button('Previous operation').click();
  await expect(panel.getByRole('heading')).toHaveText('2 + p as (a + bi) + (c + di)');

  await app.button('Show the steps of row 3').click();
  const items = (name) => panel.getByRole('list', { name }).getByRole('listitem');
  await expect(items('Operands')).toHaveText(['a = 10²⁰⁰', 'b = 10²⁰⁰', 'c = 2×10²⁰⁰', 'd = 3×10²⁰⁰']);
  await expect(items('Steps')).toContainText(['ac = ∞', 'bd = ∞', 'ac − bd = NaN']);
  await expect(panel.locator('[aria-current]')).toHaveText('ac = ∞ overflow');
  await expect(panel).toContainText('In z*w, the step “ac” overflowed');

  await app.button('Show why, for row 4').click();
  const why = app.page.getByRole('dialog');
  await expect(why).toHaveAccessibleName('Why 2 + p + 1 is NaN + ∞ i');
  await expect(why).toContainText('It comes from p, in row 3.');
  await expect(why).toContainText('Then the step “ac − bd” became NaN: ∞ − ∞ has no value.');
  await expect(why.locator('[aria-current]')).toHaveText('ac = 10²⁰⁰ × (2×10²⁰⁰) = 2×10⁴⁰⁰ → ∞ overflow');
  await why.getByRole('button', { name: 'IEEE' }).click();
  await expect(why.locator('[aria-current]')).toHaveText('ac − bd = −10⁴⁰⁰ → −∞ overflow');
  await expectAccessible(app, 'dialog');
  await app.button('Overflow map of w').click();
  await expect(app.page.getByRole('region', { name: 'Overflow map' })).toContainText(
    'Where w makes 2 + p + 1',
  );
});

test('a row says when another arithmetic would end otherwise, and Compare shows all four', async ({
  app,
}) => {
  await app.open('z = 1 + i; w = 3 + 4i; z/w', { theme: 'dark' });
  const panel = await openTab(app, 'Compare');
  await expect(panel.getByRole('row')).toHaveCount(5);
  await app.grab('w');
  await app.moveTo(await app.at(0, 0));
  await expect(app.row(3)).toContainText('In .NET and Naive this would be NaN.');
  await expect(panel.getByRole('row', { name: 'Naive' })).toContainText('Re NaN');
  await app.page.mouse.up();
  await expectAccessible(app, '.sidebar');

  await panel.getByRole('button', { name: '.NET' }).click();
  expect((await app.value(2)).state).toBe('nan');
  await expect(app.row(3)).toContainText('In Classroom and IEEE this would be infinite.');
  await app.button('Switch to IEEE').click();
  expect((await app.value(2)).state).toBe('infinite');
  await app.drag('w', 1, 0);
  await expect(app.row(3)).not.toContainText('would');

  // The true real part is 0.1·0.1 − 0.01 of the doubles; the textbook product rounds the first term.
  await app.ask({ type: 'load', sheet: 'z = 0.1 + 0.01i; w = 0.1 + i; z*w', arithmetic: 'ieee' });
  const ulps = (name) => panel.getByRole('row', { name }).getByRole('cell').last().locator('div');
  await expect(ulps('IEEE')).toHaveText(['0', '0']);
  await expect(ulps('Naive').first()).toHaveText(/×10¹⁵$/);
});

test('a flipped bit moves the point to exactly that double, and equalities give their distance', async ({
  app,
  page,
}) => {
  await app.open('z = 2∠60°', { arithmetic: 'ieee' });
  const before = await app.value('z');
  const panel = await openTab(app, 'Bits');
  const bits = (part) => panel.getByRole('toolbar', { name: `Bits of the ${part} part` });
  await bits('real').getByRole('button', { name: 'Sign bit' }).click();
  expect(await app.value('z')).toMatchObject({ re: -1, im: before.im });
  expect(await app.sources()).toEqual([`z = -1 + ${before.im}i`]);

  await page.keyboard.press('End');
  await page.keyboard.press('Space');
  expect((await app.value('z')).re).toBe(-1 - Number.EPSILON);
  await expect(panel).toContainText('−1.0000000000000002220446049250313080847263336181640625');
  await expect(panel).toContainText('Next down−1.0000000000000004Next up−1');
  await page.keyboard.press('Space');
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  expect((await app.value('z')).re).toBe(-Infinity);
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  expect(await app.value('z')).toMatchObject({ re: NaN, im: before.im });
  await page.keyboard.press('Tab');
  await expect(bits('imaginary').getByRole('button', { name: 'Sign bit' })).toBeFocused();
  await expectAccessible(app, '.details');

  await app.ask({ type: 'load', sheet: 'z = TINY; z*z', arithmetic: 'ieee' });
  await expect(panel.getByRole('heading').first()).toHaveText('Re = 0 +0');
  await expect(bits('real')).toHaveCount(0);
  await app.field(1).click();
  await expect(panel.getByRole('heading').first()).toContainText('subnormal');
  await bits('imaginary').getByRole('button', { name: 'Sign bit' }).click();
  expect((await app.value('z')).im).toBe(-0);

  const sheet = '0.1 + 0.2 == 0.3; a = 1; near(a, 1 + i, 1.5)';
  await app.ask({ type: 'load', sheet, arithmetic: 'ieee', center: '0', span: 10 });
  await expect(app.row(1)).toContainText('5.551×10⁻¹⁷ apart (1 ulp in the real part)');
  await expect(app.row(3)).toContainText(/are 1 apart.*within the tolerance 1\.5/);
  await app.drag('a', -2, 1);
  await expect(app.row(3)).toContainText(/are 3 apart.*beyond the tolerance 1\.5/);
});
