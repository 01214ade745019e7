import { App, expect } from './app';
import { test } from './host';

const SHEET = 'a = 2\nS: e^z = a';
const LN_3 = '1.099';

/** Counts the answers of workers to the second pass, and holds them back while `held` is a list. */
function watchWorkers() {
  window.settled = 0;
  window.Worker = class extends Worker {
    set onmessage(listener) {
      super.onmessage = (event) => {
        if (!event.data.rows) return listener(event);
        window.settled++;
        if (window.held) window.held.push(() => listener(event));
        else listener(event);
      };
    }
  };
}

test('a drag does not wait for a search, whose row keeps its last answer', async ({ app, page }) => {
  await page.addInitScript(watchWorkers);
  await app.open(`${SHEET}\n2a`);
  await expect(app.row(2)).toContainText('0.6931');
  const target = await app.at(3, 0);
  await page.evaluate(() => void (window.held = []));
  await app.grab('a');
  await app.moveTo(target);
  await expect(app.row(3)).toContainText('= 6');
  await expect(app.row(2).locator('[aria-busy]')).toContainText('0.6931');
  await expect(app.row(2).locator('[aria-busy]')).toHaveCSS('opacity', '0.55');
  await page.mouse.up();

  // A reply waits for the answer.
  const reply = app.value('S');
  await page.waitForFunction(() => window.held.length > 0);
  await page.evaluate(() => {
    const { held } = window;
    window.held = null;
    for (const deliver of held) deliver();
  });
  expect((await reply).re).toBeCloseTo(Math.log(3), 12);
  await expect(app.row(2)).toContainText(LN_3);
  await expect(app.row(2).locator('[aria-busy]')).toHaveCount(0);
});

test('a worker settles rows in the one file, inside a sandbox', async ({ page, host }) => {
  await page.addInitScript(watchWorkers);
  const [frame] = await host.show(
    `<iframe src="/argand.html#sheet=${encodeURIComponent(SHEET)}" width="1000" height="700" sandbox="allow-scripts"></iframe>`,
  );
  const { rows } = await host.ask({ type: 'set', name: 'a', value: '3' });
  expect(rows[1]).toMatchObject({ complete: false, remarks: [expect.stringContaining('Searched')] });
  expect(rows[1].values[0].re).toBeCloseTo(Math.log(3), 12);
  await expect(new App(frame).row(2)).toContainText(LN_3);
  expect(await frame.evaluate(() => window.settled)).toBeGreaterThan(0);
});

for (const [how, script] of [
  ['is refused', 'window.Worker = class { constructor() { throw new Error("No workers here") } }'],
  [
    'fails as it starts',
    `window.Worker = class {
      constructor() { setTimeout(() => this.onerror?.(new Event('error')), 50) }
      postMessage() {}
      terminate() {}
    }`,
  ],
])
  test(`the page settles rows itself when a worker ${how}`, async ({ app, page }) => {
    await page.addInitScript(script);
    await app.open(SHEET);
    await app.drag('a', 3, 0);
    await expect(app.row(2)).toContainText(LN_3);
  });

test('a link with twenty searches opens, and its export has their solutions', async ({ app, page }) => {
  await app.open(Array.from({ length: 20 }, (_, k) => `S${k}: sin(z^2) + e^z = ${k + 2}`).join('\n'));
  const { rows } = await app.state();
  expect(rows.filter(({ values }) => values.length > 10)).toHaveLength(20);
  await expect(page.getByRole('alert')).toHaveCount(0);
  const { data } = await app.ask({ type: 'export', format: 'csv' });
  expect(data).toMatch(/^S19/m);
});
