import { App, expect } from './app';
import { test } from './host';

test('a link written by hand opens', async ({ app, page }) => {
  await page.goto('./#v=1&sheet=z=3+4i;w=1-2i;z*w&angle=deg');
  await expect(app.row(3)).toContainText('11 − 2i');
  await expect(app.handle('z')).toBeInViewport();
  await page.goto('./#sheet=a=2i&ui=plane&center=1+i&span=4');
  await expect(app.handle('a')).toBeVisible();
  expect(await app.plane.boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 720 });
  expect(await app.middleOf(app.handle('a'))).toEqual({ x: 460, y: 180 });
});

test('the address follows a finished gesture, and restores everything', async ({ app, page, browser }) => {
  await app.open('z = 1 @red; 1/z', { arithmetic: 'ieee', grid: 'polar', ui: 'compact' });
  await app.drag('z', 0, 2);
  await expect.poll(() => decodeURIComponent(page.url())).toContain('z = 2i');
  const state = await app.state();
  expect(state.link).toBe(page.url());
  const other = new App(await browser.newPage({ viewport: page.viewportSize() }));
  await other.page.goto(state.link);
  await other.plane.waitFor();
  expect({ ...(await other.state()), id: 0 }).toEqual({ ...state, id: 0 });
  await expect(other.readout('Imaginary part')).toHaveText('−0.5');
  await expect(other.field(1)).toHaveCount(0);
  await other.page.close();
});

test('load and set reply once the plane shows the state, and a bad request changes nothing', async ({
  app,
}) => {
  await app.open('a = 1', { theme: 'dark', arithmetic: 'naive' });
  const loaded = await app.ask({
    type: 'load',
    sheet: 'z = 3+4i\n\n# note\nz == 1',
    center: '1+i',
    span: 20,
  });
  expect(loaded).toMatchObject({ argand: 1, ok: true, center: { re: 1, im: 1 }, span: 20 });
  expect(loaded.rows.map(({ kind }) => kind)).toEqual(['value', 'note', 'truth']);
  expect(loaded.link).toContain('theme=dark');
  expect(loaded.link).not.toContain('naive');
  const { rows } = await app.ask({ type: 'set', name: 'z', value: '2∠90°' });
  expect(rows[0].values[0]).toMatchObject({ re: 0, im: 2, abs: 2, state: 'finite', text: '2i' });
  const [handle, place] = [await app.middleOf(app.handle('z')), await app.at(0, 2)];
  expect(Math.hypot(handle.x - place.x, handle.y - place.y)).toBeLessThan(0.5);

  await app.ask({ type: 'load', sheet: 'z = 1' });
  for (const [request, cause] of [
    [{ type: 'dance' }, /dance/],
    [{ type: 'load' }, /sheet/],
    [{ type: 'load', sheet: 'w = 2', arithmetic: 'abacus' }, /abacus/],
    [{ type: 'load', sheet: 'w = 2', span: -1 }, /span/],
    [{ type: 'load', sheet: '1\n'.repeat(6000) }, /5,000/],
    [{ type: 'set', name: 'z', value: 3 }, /value/],
    [{ type: 'set', name: 'z', value: '1; w = 2' }, /line/],
    [{ type: 'import', name: 'a.csv' }, /data/],
    [{ type: 'import', name: 'a.csv', data: [1] }, /ArrayBuffer/],
    [{ type: 'import', name: 'a.csv', data: '1', choices: 'deg' }, /choices/],
    [{ type: 'import', name: 'a.csv', data: 're,im\n1,2\n3,oops' }, /Row 3.*oops/],
    [{ type: 'export', format: 'gif' }, /svg, png, csv or json/],
  ] as const) {
    expect(await app.ask(request)).toMatchObject({ ok: false, error: expect.stringMatching(cause) });
  }
  expect(await app.sources()).toEqual(['z = 1']);
});

test('a subscriber hears of drags and keys, at most once a frame', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.heard = [];
    addEventListener('message', ({ data }) => data.id === undefined && window.heard.push(data));
  });
  await app.open('z = 1');
  await app.ask({ type: 'subscribe' });
  await app.ask({ type: 'subscribe' });
  const heard = () => page.evaluate(() => window.heard.map(({ type, sheet }) => sheet ?? type));
  await app.drag('z', 2, 2);
  await expect.poll(async () => (await heard()).at(-1)).toBe('z = 2 + 2i');
  const before = await heard();
  expect(before[0]).toBe('ready');
  await app.handle('z').evaluate((handle) => {
    for (let k = 0; k < 5; k++)
      handle.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }));
  });
  const { sheet } = await app.state();
  await expect.poll(async () => (await heard()).slice(before.length)).toEqual([sheet]);
});

test('a hidden frame replies, with every export', async ({ page, host, baseURL }) => {
  await host.show(`<iframe src="${baseURL}#sheet=a=1" hidden></iframe>`);
  const added = await host.ask({ type: 'import', name: 'more.txt', data: 'b = 2a\n|z^2 - 4| = 4' });
  expect(added.rows.map(({ kind }) => kind)).toEqual(['value', 'value', 'locus']);
  const exported = async (format: string) => (await host.ask({ type: 'export', format })).data;
  expect(await exported('svg')).toContain('<svg');
  expect(await exported('csv')).toMatch(/^b,2,0,2,0,0,finite$/m);
  await exported('png');
  const signature = await page.evaluate(() => [...new Uint8Array(window.heard.at(-1).data, 0, 4)]);
  expect(signature).toEqual([0x89, 0x50, 0x4e, 0x47]);
  const data = await exported('json');
  await host.ask({ type: 'load', sheet: '' });
  expect(await host.ask({ type: 'import', name: 'a.json', data })).toMatchObject({
    sheet: added.sheet,
    span: added.span,
  });
});

test('only the parent is heard', async ({ host, baseURL }) => {
  const frames = await host.show(`<iframe src="${baseURL}#sheet=a=1"></iframe>`.repeat(2));
  await frames[0].evaluate(() => {
    window.received = 0;
    addEventListener('message', () => window.received++);
  });
  for (const frame of frames)
    await frame.evaluate(() =>
      parent[0].postMessage({ argand: 1, id: 1, type: 'load', sheet: 'b = 2' }, '*'),
    );
  await expect.poll(() => frames[0].evaluate(() => window.received)).toBe(2);
  expect((await host.ask({ type: 'get' })).sheet).toBe('a=1');
});
