import { deflateRawSync } from 'node:zlib';
import { expect, test, type App } from './app';
import { openFile, paste } from './files';

const lines = (length: number, line: (k: number) => string) =>
  Array.from({ length }, (_, k) => line(k)).join('\n');

const PAST_LIMITS = [
  [lines(5001, (k) => `a${k} = 1`), /5,000/],
  [`a = ${'('.repeat(300)}1${')'.repeat(300)}`, /200/],
  [`a = ${'-'.repeat(100_000)}1`, /limit/],
  [`f0(x) = x + x\n${lines(40, (k) => `f${k + 1}(x) = f${k}(x) + f${k}(x + 1)`)}\nf40(1)`, /limit of work/],
  [lines(2000, (k) => `a${k} = [1..99999]`), /limit of work/],
] as const;

/** Puts text in by one way after another limit, and expects each refusal with the worksheet untouched. */
async function expectRefusals(app: App, putIn: (text: string) => Promise<unknown>) {
  await app.open('kept = 1');
  for (const [text, limit] of PAST_LIMITS) {
    await putIn(text);
    await expect(app.page.getByRole('alert')).toContainText(limit);
    expect(await app.sources()).toEqual(['kept = 1']);
    await app.button('Dismiss').click();
  }
}

test('by link', async ({ app, page }) => {
  await expectRefusals(app, (text) => page.goto(`./#sheet=${encodeURIComponent(text)}`));
});

test('by file', async ({ app, page }) => {
  await expectRefusals(app, (text) => openFile(page, 'big.txt', text));
  await openFile(page, 'big.csv', Buffer.alloc(10_000_001, '1'));
  await expect(page.getByRole('alert')).toContainText('big.csv: This is past the limit of 10 MB');
});

test('by paste', async ({ app, page }) => {
  await expectRefusals(app, async (text) => {
    await app.field(2).selectText();
    await paste(page, text);
  });
});

test('by typing', async ({ app }) => {
  await expectRefusals(app, (text) => app.field(2).fill(text.replaceAll('\n', ';')));
});

test('by message', async ({ app }) => {
  await app.open('kept = 1');
  for (const [text, limit] of [...PAST_LIMITS, ['1'.repeat(10_000_001), /10 MB/]] as const) {
    for (const request of [
      { type: 'load', sheet: text },
      { type: 'import', name: 'big.txt', data: text },
      ...(text.includes('\n') ? [] : [{ type: 'set', name: 'kept', value: text.replace('a = ', '') }]),
    ]) {
      expect(await app.ask(request)).toMatchObject({ ok: false, error: expect.stringMatching(limit) });
    }
  }
  expect(await app.sources()).toEqual(['kept = 1']);
});

test('a small link that inflates past the limit leaves the last worksheet open', async ({ app, page }) => {
  await app.open('kept = 1');
  await app.field(1).fill('kept = 2');
  await page.goto('about:blank');
  await page.goto(`./#packed=${deflateRawSync(Buffer.alloc(50_000_000, '1')).toString('base64url')}`);
  await expect(page.getByRole('alert')).toContainText('10 MB');
  expect(await app.sources()).toEqual(['kept = 2']);
});
