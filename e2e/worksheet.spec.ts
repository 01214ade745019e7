import { expect, test } from './app';

test('a row is typeset and evaluated as it is typed', async ({ app, page }) => {
  await app.open('z = 3 + 4i');
  await app.field(2).click();
  await page.keyboard.type('z / 2');
  await expect(app.row(2)).toContainText('1.5 + 2i');
  await expect(app.row(2).locator('.understood math mfrac')).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.type('a = 1; b = a + i');
  await page.keyboard.press('Enter');
  await page.keyboard.type('# <b>plain</b>');
  await page.keyboard.press('Escape');
  expect(await app.sources()).toEqual(['z = 3 + 4i', 'z / 2', 'a = 1', 'b = a + i', '# <b>plain</b>']);
  await expect(app.row(5).getByRole('paragraph')).toHaveText('<b>plain</b>');
  await page.keyboard.press('Control+z');
  expect(await app.sources()).toHaveLength(4);
});

test('a mistake is marked where it is, and harms no other row', async ({ app }) => {
  await app.open('z = 1 + i; 2 + nonesuch; 2z');
  await expect(app.row(2).locator('mark')).toHaveText('nonesuch');
  await expect(app.field(2)).toHaveAttribute('aria-invalid', 'true');
  await expect(app.field(2)).toHaveAccessibleDescription(/nonesuch/);
  await expect(app.row(3)).toContainText('2 + 2i');
});

test('a hint writes the other reading in one click', async ({ app }) => {
  await app.open('1/2i');
  expect((await app.value(0)).im).toBe(-0.5);
  await app.row(1).locator('.remark').getByRole('button').click();
  expect((await app.value(0)).im).toBe(0.5);
});

test('rows are reordered by dragging and by keys, and keep their colours', async ({ app, page }) => {
  await app.open('a = 2; b = 2i; c = -2');
  const [from, to] = [
    await app.middleOf(app.button('Select row 1')),
    await app.middleOf(app.button('Select row 3')),
  ];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await app.moveTo(to);
  await page.mouse.up();
  const names = async () => (await app.state()).rows.map(({ name }) => name).join('');
  expect(await names()).toBe('bca');
  expect(await app.inked(await app.at(2, 0), 'blue')).toBeGreaterThan(20);
  await app.field(3).focus();
  await page.keyboard.press('Alt+ArrowUp');
  expect(await names()).toBe('bac');
  await expect(app.field(2)).toBeFocused();
});

test('rows are recoloured, restyled, hidden and deleted', async ({ app }) => {
  await app.open('z = 4 + 2i; w = -1', { selected: -1 });
  const [tip, shaft] = [await app.at(4, 2), await app.at(2, 1)];
  await app.button('Options of row 1').click();
  await app.button('purple').click();
  expect(await app.inked(shaft, 'purple')).toBeGreaterThan(5);
  await app.button('Draw as a dot').click();
  expect(await app.inked(shaft, 'purple')).toBe(0);
  expect(await app.inked(tip, 'purple')).toBeGreaterThan(20);
  await expect(app.field(1)).toHaveValue('z = 4 + 2i');
  await app.button('Hide').click();
  expect(await app.inked(tip, 'purple')).toBe(0);
  await expect(app.handle('z')).toHaveCount(0);
  await app.button('Delete row 1').click();
  expect((await app.state()).rows.map(({ name }) => name)).toEqual(['w']);
});

test('a slider slides and plays', async ({ app, page }) => {
  await app.open('n = 2 in 1..12 step 1; t = 0 in 0..1; i^n + t');
  await page.getByRole('slider', { name: 'n' }).press('ArrowRight');
  expect(await app.value(-1)).toMatchObject({ re: 0, im: -1 });
  const box = await page.getByRole('slider', { name: 'n' }).boundingBox();
  await page.mouse.click(box.x + box.width - 2, box.y + box.height / 2);
  expect((await app.sources())[0]).toBe('n = 12 in 1..12 step 1');
  await expect(app.readout('Real part')).toHaveText('1');
  await app.button('Play t').click();
  await expect.poll(async () => (await app.value('t')).re).toBeGreaterThan(0.05);
  await app.button('Pause t').click();
  await app.button('Undo').click();
  expect((await app.sources()).slice(0, 2)).toEqual(['n = 12 in 1..12 step 1', 't = 0 in 0..1']);
});

test('each operation button writes its line', async ({ app, page }) => {
  await app.open('z = 3 + 4i; w = 1 - 2i');
  const results = {
    Add: [4, 2],
    Subtract: [2, 6],
    Multiply: [11, -2],
    Divide: [-1, 2],
    Conjugate: [3, -4],
    Negate: [-3, -4],
    Reciprocal: [0.12, -0.16],
    Power: [-7, 24],
    'Square root': [2, 1],
    Exponential: [-13.128783081462158, -15.200784463067954],
    'Natural logarithm': [Math.log(5), Math.atan2(4, 3)],
  };
  for (const [k, [label, [re, im]]] of Object.entries(results).entries()) {
    await app.handle('z').click();
    if (k < 4) await app.handle('w').click({ modifiers: ['Shift'] });
    await app.button(label).click();
    if (label === 'Power') await app.button('Raise').click();
    expect(await app.value(2)).toMatchObject({ re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) });
    await page.keyboard.press('Control+z');
  }
});

test('an operand without a name is given one', async ({ app }) => {
  await app.open('1 + i; 2i');
  await app.button('Select row 1').click();
  await app.button('Select row 2').click({ modifiers: ['Shift'] });
  await app.button('Multiply').click();
  expect(await app.sources()).toEqual(['p = 1 + i', 'q = 2i', 'p·q']);
});

test('a long worksheet keeps only the rows in sight in the page', async ({ app, page }) => {
  await app.open(Array.from({ length: 400 }, (_, k) => `${k} + i^3`).join(';'), { selected: 0 });
  await expect(app.field(1)).toBeAttached();
  expect(await page.getByRole('textbox', { name: /^Row/ }).count()).toBeLessThan(30);
  await app.row(2).hover();
  await expect(async () => {
    await page.mouse.wheel(0, 100_000);
    await expect(app.row(400)).toContainText('399 − i', { timeout: 500 });
  }).toPass();
});

test('a fault in drawing the page keeps the worksheet', async ({ app, page }) => {
  // With a decimal the row has no exact form, whose root would meet the fault first.
  await app.open('z = 1.5 + i');
  await page.evaluate(() => {
    const create = document.createElementNS;
    window.mend = () => (document.createElementNS = create);
    document.createElementNS = (space, tag) => {
      if (tag === 'msqrt') throw new Error('No roots today');
      return create.call(document, space, tag);
    };
  });
  await app.field(2).fill('sqrt(z)');
  await expect(page.getByRole('alert')).toHaveText('No roots today');
  await expect(page.getByLabel('Your worksheet is safe')).toHaveValue('z = 1.5 + i\nsqrt(z)');
  await page.evaluate(() => void window.mend());
  await app.button('Try again').click();
  await app.drag('z', -4, 0);
  expect(await app.value(1)).toMatchObject({ re: 0, im: 2 });
});
