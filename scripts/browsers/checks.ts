// What is tried in each browser. The app is driven by pointer and keys, and read through its messages.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { ulpsBetween } from '../../src/complex/bits';
import type { Complex } from '../../src/complex/value';
import type { State } from '../../src/wording/protocol';
import { differingPixels } from '../differing-pixels';
import type { Engine, Pixel } from './engine';

type Check = (engine: Engine, site: string) => Promise<void>;

/**
 * JSON has no −0, ∞ or NaN, so every number of a reply travels as text. Firefox runs this with globals of its own,
 * for which `instanceof` fails.
 */
const ASK = `(request) => new Promise((resolve) => {
  const id = String(Math.random());
  const plain = (key, x) => typeof x === 'number' ? { number: Object.is(x, -0) ? '-0' : String(x) }
    : x?.[Symbol.toStringTag] === 'ArrayBuffer' ? new Uint8Array(x, 0, 24).join() : x;
  addEventListener('message', ({ data }) => data.id === id && 'ok' in data && resolve(JSON.stringify(data, plain)));
  postMessage({ argand: 1, id, ...request }, '*');
})`;

async function ask(engine: Engine, request: object): Promise<State & { data: string }> {
  const text = await engine.evaluate<string>(`(${ASK})(${JSON.stringify(request)})`);
  const reply = JSON.parse(text, (_, x) => (x?.number ? Number(x.number) : x));
  if (!reply.ok) throw new Error(reply.error);
  return reply;
}

async function until(engine: Engine, expression: string): Promise<void> {
  for (let tries = 0; !(await engine.evaluate(`Boolean(${expression})`)); tries++) {
    if (tries > 300) throw new Error(`This never came true: ${expression}`);
    await pause(100);
  }
}

async function open(engine: Engine, address: string): Promise<void> {
  await engine.visit('about:blank');
  await engine.visit(address);
  await until(engine, `document.querySelector('[data-plane]')`);
  await ask(engine, { type: 'get' });
}

async function boxOf(engine: Engine, selector: string): Promise<{ middle: Pixel; side: number }> {
  const { x, y, width, height } = await engine.evaluate<DOMRect>(
    `document.querySelector('${selector}').getBoundingClientRect().toJSON()`,
  );
  return {
    middle: { x: Math.round(x + width / 2), y: Math.round(y + height / 2) },
    side: Math.min(width, height),
  };
}

async function dragsAndTypes(engine: Engine, page: string): Promise<void> {
  await open(engine, `${page}#sheet=z=2+i;w=1-i;z*w&center=0&span=10`);
  const { middle, side } = await boxOf(engine, '[data-plane]');
  const target = { x: Math.round(middle.x - side / 10), y: Math.round(middle.y - (3 * side) / 10) };
  await engine.press((await boxOf(engine, '[data-point="z"]')).middle);
  await engine.moveTo(target);
  await engine.release();
  await engine.evaluate(`document.querySelector('[aria-label="Row 4"]').focus()`);
  await engine.type('sqrt(-9)/2');
  const { rows } = await ask(engine, { type: 'get' });
  assert.deepEqual(
    rows.map(({ values }) => values[0]?.text),
    ['-1 + 3i', '1 - i', '2 + 4i', '1.5i'],
  );
}

const paintsInAWorker: Check = async (engine, site) => {
  await open(engine, `${site}#sheet=a=2+i;b=1-i;a*b;|z-a|<=1&center=0&span=10&ui=compact&selected=0`);
  const picture = async (): Promise<Buffer> => {
    await pause(1000);
    // Safari is told of its seven days once the drag has been saved.
    await engine.evaluate(`document.querySelector('.notice button')?.click()`);
    await pause(200);
    return Buffer.from(await engine.screenshot(), 'base64');
  };
  const { middle } = await boxOf(engine, '[data-point="a"]');
  const before = await picture();
  await engine.press(middle);
  for (let step = 1; step <= 12; step++)
    await engine.moveTo({ x: middle.x - 20 * step, y: middle.y - 5 * step });
  await until(engine, `document.querySelectorAll('[data-covered]').length === 2`);
  const moving = await picture();
  const { middle: held } = await boxOf(engine, '[data-point="a"]');
  await engine.release();
  assert.deepEqual(held, (await boxOf(engine, '[data-point="a"]')).middle, 'The handle left its point.');
  assert.equal(await engine.evaluate(`document.activeElement.dataset.point`), 'a');
  await engine.moveTo({ x: 5, y: 5 });
  const [moved, changed] = [differingPixels(before, moving), differingPixels(moving, await picture())];
  assert.ok(
    moved > 3000 && changed < moved / 20,
    `The drag changed ${moved} pixels, and its end ${changed}.`,
  );
};

const savesAndReopens: Check = async (engine, site) => {
  await open(engine, `${site}#sheet=kept=1`);
  await ask(engine, { type: 'set', name: 'kept', value: '2∠60°' });
  await until(engine, `Object.values(localStorage).some((text) => text.includes('2∠60°'))`);
  await open(engine, site);
  assert.equal((await ask(engine, { type: 'get' })).sheet, 'kept=2∠60°');
};

const samplesAndExports: Check = async (engine, site) => {
  await open(engine, `${site}#sheet=f(z)=(z^2-1)/(z^2+i);|z^2-1|=1;z^3=8`);
  const { data: svg } = await ask(engine, { type: 'export', format: 'svg' });
  assert.match(svg, /<image [^>]*data:image\/png/);
  const { data: png } = await ask(engine, { type: 'export', format: 'png' });
  assert.match(png, /^137,80,78,71,/);
};

const settles: Check = async (engine, site) => {
  await open(engine, `${site}argand.html#sheet=e^z=2`);
  const { rows } = await ask(engine, { type: 'get' });
  assert.ok(Math.abs(rows[0]!.values[0]!.re - Math.LN2) < 1e-12, 'The search did not find ln 2.');
};

/** WebKit leaves out a minus or a bracket that the first font of the list does not have. */
const typesets: Check = async (engine, site) => {
  const sheet = '|z - 1|/2 <= 2; conj(-1 + i)/sqrt(2); [2 ± i, 2∠60°]/(3 - i)^2; sum([1..3])/2 != 1';
  await open(engine, `${site}#sheet=${encodeURIComponent(sheet)}`);
  await engine.evaluate('document.fonts.ready.then(() => true)');
  const signs = await engine.evaluate<[string, number][]>(`[...document.querySelectorAll('mo')]
    .map((sign) => [sign.textContent, sign.getBoundingClientRect().height])`);
  assert.ok(
    signs.some(([sign]) => sign === '−'),
    'No minus was typeset.',
  );
  assert.deepEqual(
    signs.filter(([, height]) => height === 0),
    [],
  );
};

const OPERATORS: Readonly<Record<string, string>> = { mul: '*', div: '/', pow: '^' };

function tableRows(name: string): string[][] {
  const lines = readFileSync(new URL(`../../test-data/${name}.tsv`, import.meta.url), 'utf8').split('\n');
  return lines
    .filter((line) => line && !line.startsWith('#'))
    .slice(1)
    .map((line) => line.split('\t'));
}

/** The bounds that docs/arithmetic.md promises for `ieee`. Engines differ in the last bits of `Math`. */
async function isAccurate(engine: Engine, site: string, table: string): Promise<void> {
  const cases = tableRows(table).map(([op = '', , a, b, c, d, re, im]) => ({
    source: c ? `(${a}, ${b}) ${OPERATORS[op]} (${c}, ${d})` : `${op}((${a}, ${b}))`,
    expected: { re: Number(re), im: Number(im) },
    allowed: ['mul', 'div', 'abs'].includes(op) ? 1 : 4,
  }));
  await open(engine, `${site}#ui=plane&sheet=`);
  const sheet = cases.map(({ source }) => `${source} @hidden`).join('\n');
  const { rows } = await ask(engine, { type: 'load', sheet, arithmetic: 'ieee' });
  const distance = (z: Complex, w: Complex): number =>
    Math.max(ulpsBetween(z.re, w.re), ulpsBetween(z.im, w.im));
  const misses = cases.flatMap(({ source, expected, allowed }, k) => {
    const value = rows[k]?.values[0];
    const ulps = value ? distance(value, expected) : Infinity;
    return ulps <= allowed ? [] : `${source} is ${value?.text ?? rows[k]?.error}, ${ulps} ulp off`;
  });
  assert.ok(cases.length > 0, 'The table is empty.');
  assert.ok(
    misses.length === 0,
    `${misses.length} of ${cases.length} cases miss:\n${misses.slice(0, 20).join('\n')}`,
  );
}

export const CHECKS: Readonly<Record<string, Check>> = {
  dragging: dragsAndTypes,
  'one-file': (engine, site) => dragsAndTypes(engine, `${site}argand.html`),
  painting: paintsInAWorker,
  saving: savesAndReopens,
  settling: settles,
  typesetting: typesets,
  pictures: samplesAndExports,
  accuracy: (engine, site) => isAccurate(engine, site, 'accuracy'),
  extremes: (engine, site) => isAccurate(engine, site, 'extremes'),
};
