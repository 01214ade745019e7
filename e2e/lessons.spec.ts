import { TOPICS } from '../src/lessons/topics';
import { type App, expect, test } from './app';
import { fromMenu } from './files';

const LESSONS = TOPICS.flatMap(({ lessons }) => lessons.map(({ document }) => document));

async function openLesson(app: App, title: string) {
  await app.page.getByLabel('Lessons', { exact: true }).click();
  await app.page.locator('dialog').getByText(title, { exact: true }).click();
  await expect(app.page).toHaveTitle(`${title} – Argand`);
}

/** The values of the row whose text begins so, each as [re, im]. */
async function expectValues(app: App, start: string, ...values: number[][]) {
  const row = (await app.state()).rows.find(({ source }) => source.startsWith(start));
  const near = values.map((parts) => parts.map((part) => expect.closeTo(part, 3)));
  expect(row.values.map(({ re, im }) => [re, im])).toEqual(near);
}

const polar = (r: number, degrees: number) =>
  [Math.cos, Math.sin].map((part) => r * part((degrees * Math.PI) / 180));

async function slide(app: App, name: string, step: number) {
  await app.page.getByRole('slider', { name, exact: true }).fill(String(step));
}

/** What each lesson shows, and what it shows once its task is done. */
const TASKS: Record<string, (app: App) => Promise<void>> = {
  async 'The plane and the two forms'(app) {
    await expectValues(app, 'w', [-2 * Math.sqrt(3), 2]);
    await app.drag('z', -3, -4);
    await expect(app.row(2)).toContainText('5∠−126.9°');
  },
  async 'Sums and differences'(app) {
    await expectValues(app, 'z + w', [4, 3]);
    expect(await app.inked(await app.at(2.5, 1.25), 'purple'), 'the other diagonal').toBeGreaterThan(0);
    await app.drag('w', -1, 3);
    await expectValues(app, 'z + w', [2, 4]);
    await expectValues(app, 'z - w', [4, -2]);
  },
  async 'Multiplying by i'(app) {
    await expectValues(app, 'z·i', [-1, 3]);
    expect(await app.labels()).toContain('90°');
    await app.drag('z', 2, -1);
    await app.button('Show the result').first().click();
    await expect(app.row(7)).toContainText('−1 − 2i');
    await expect(app.button('Select row 7')).toBeFocused();
  },
  async Products(app) {
    await expect(app.row(4)).toContainText('= 3∠110°');
    expect(await app.labels()).toEqual(expect.arrayContaining(['30°', '80°', '110°', '2', '1.5', '3']));
    await app.drag('w', -1, 0);
    await expectValues(app, 'z·w', polar(2, 210));
  },
  async 'Conjugates and quotients'(app) {
    await expectValues(app, '(z·w*)', [1, 1]);
    await app.drag('z', 2, -1);
    await expectValues(app, 'z/w', [0.6, -0.8]);
  },
  async 'De Moivre’s theorem'(app) {
    await expectValues(app, 'zⁿ', polar(1.61051, 125));
    await app.drag('z', Math.sqrt(3) / 2, 0.5);
    await slide(app, 'n', 11);
    await expectValues(app, 'zⁿ', [1, 0]);
  },
  async 'Roots of unity'(app) {
    await expectValues(app, 'roots', ...[0, 60, 120, 180, 240, 300].map((angle) => polar(1, angle)));
    await slide(app, 'n', 1);
    await app.drag('w', 0, 1);
    await expectValues(app, 'roots', polar(1, 30), polar(1, 150), [0, -1]);
    await expectValues(app, 'sum', [0, 0]);
  },
  async 'Euler’s formula'(app) {
    await expectValues(app, 'e^', polar(1, 120));
    await slide(app, 'θ', 36);
    await slide(app, 'n', 99);
    await expectValues(app, 'e^', [-1, 0]);
    expect((await app.state()).rows[6].values[100].re).toBeCloseTo(-1.0506, 3);
  },
  async 'A quadratic’s roots'(app) {
    await expectValues(app, 'z^2', [3, 0], [-1, 0]);
    await slide(app, 'c', 16);
    await expect(app.row(3)).toContainText('1 twice');
    await slide(app, 'c', 32);
    await expectValues(app, 'z^2', [1, 2], [1, -2]);
  },
  async 'One root gives the rest'(app) {
    await expect(app.row(5)).toContainText('Equate the real parts');
    await expectValues(app, 'z^3', [1, 1], [-2, 0], [1, -1]);
    await app.drag('z', 2, 1);
    await expectValues(app, 'z^3', [2, 1], [-4, 0], [2, -1]);
    await expect(app.row(5)).toContainText('−11');
  },
  async Loci(app) {
    await expectValues(app, 'C ∩ L', [1, 1], [-1, 3]);
    await app.drag('b', 3, 1);
    await expectValues(app, 'C ∩ L', [1, 1]);
  },
  async Regions(app) {
    const truths = async () => (await app.state()).rows.slice(1, 3).map(({ truth }) => truth);
    await app.drag('z', 2, 2);
    expect(await truths()).toEqual([true, false]);
    await app.drag('z', 5, 2);
    expect(await truths()).toEqual([true, true]);
  },
  async 'Nearest and furthest'(app) {
    await expect(app.row(5)).toContainText('at z = 21/5 + 28/5 i');
    await expect.poll(() => app.labels()).toEqual(expect.arrayContaining(['min 3', 'max 7']));
    // The mark follows while the point is still held.
    await app.grab('c');
    await app.moveTo(await app.at(4, 0));
    await expect.poll(() => app.labels()).toEqual(expect.arrayContaining(['min 2', 'max 6']));
    await app.moveTo(await app.at(2, 0));
    await app.page.mouse.up();
    await expectValues(app, 'min', [0, 0]);
    await expectValues(app, 'max |', [4, 0]);
  },
  async 'Impedance and three phases'(app) {
    await expectValues(app, 'V', [4, 0], polar(4, -120), polar(4, 120));
    await app.drag('Z', 2, -2);
    await expectValues(app, 'I', ...[45, -75, 165].map((angle) => polar(Math.SQRT2, angle)));
    await expectValues(app, 'sum', [0, 0]);
  },
  async 'Tolerances in a circuit'(app) {
    await expectValues(app, 'Z', [100, 65.887]);
    // The reactance is 0 from 1591.5/1.1 to 1591.5/0.9 Hz.
    for (const [hertz, verdict] of Object.entries({
      1770: 'true',
      1760: 'maybe',
      1450: 'maybe',
      1440: 'false',
    })) {
      await slide(app, 'f', (Number(hertz) - 1000) / 10);
      expect((await app.state()).rows.at(-2).verdict).toBe(verdict);
    }
  },
  async 'Neither equal nor unequal'(app) {
    const verdicts = async () => (await app.state()).rows.flatMap(({ verdict }) => verdict ?? []);
    expect(await verdicts()).toEqual(['maybe', 'maybe', 'true']);
    await app.drag('b', 4, 1);
    expect(await verdicts()).toEqual(['false', 'true', 'true']);
  },
  async 'Zeros and poles'(app) {
    await slide(app, 'n', 2);
    await app.drag('b', -1, 0.5);
    await app.field(8).fill('f(a + 3i)');
    await expectValues(app, 'f(a', [-9, 0]);
  },
  async 'The square root’s branch cut'(app) {
    await expectValues(app, '√z', [1, 2]);
    await app.drag('z', -3, -4);
    await expectValues(app, '√z', [1, -2]);
  },
  async 'Möbius maps'(app) {
    await expect(app.row(6)).toContainText('circle, centre 1 + 4/3 i, radius 2/3');
    await app.drag('a', -1, -1);
    await expect(app.row(6)).toContainText('line y = 1');
  },
  async 'The image under z²'(app) {
    await expect(app.row(5)).toContainText('v² = −4u + 4');
    await expect.poll(async () => app.inked(await app.at(0, 2), 'orange')).toBeGreaterThan(0);
    await slide(app, 'c', 8);
    await expect(app.row(5)).toContainText('half-line from 0 at 180°');
  },
  async 'Escaping orbits'(app) {
    await app.drag('c', -1, 0);
    await expectValues(app, 'orbit', ...Array.from({ length: 61 }, (_, k) => [-(k % 2), 0]));
    await app.drag('c', 0.5, 0);
    await expect(app.row(4)).toContainText(/step 15/i);
  },
  async 'The residue theorem'(app) {
    await expectValues(app, '∮', [0, Math.PI / 2]);
    await app.drag('b', -1, 0.5);
    await expectValues(app, '∮', [0, 0]);
  },
  async 'The zeros of ζ'(app) {
    await expect(app.row(8)).toContainText('0.5 + 14.13i');
    await slide(app, 't', 1413);
    await expectValues(app, '|f(s)|', [0.0037, 0]);
  },
  async 'How a product overflows'(app) {
    expect((await app.state()).rows[3].values[0]).toMatchObject({ re: NaN, im: Infinity });
    await app.page.getByRole('combobox', { name: 'Arithmetic' }).selectOption('ieee');
    expect((await app.value(3)).re / Number.MAX_VALUE).toBeCloseTo(-0.5, 12);
    await app.drag('z', 1e307, 1e307);
    expect((await app.value(3)).state).toBe('finite');
  },
  async 'The sphere and overflow'(app) {
    await expect(app.page.locator('[data-sphere]')).toBeVisible();
    await expectValues(app, 'w =', polar(1.4641, -40));
    await slide(app, 'n', 12);
    expect((await app.value('w')).state).toBe('finite');
    await slide(app, 'n', 13);
    expect((await app.value('w')).state).toBe('infinite');
    await expectValues(app, '1/w', [0, 0]);
    expect((await app.value(-2)).state).toBe('nan');
    await expect.poll(() => app.labels()).toContain('No place on the sphere');
  },
  async 'Why 0.1 + 0.2 is not 0.3'(app) {
    const truths = async () => (await app.state()).rows.flatMap(({ truth }) => truth ?? []);
    expect(await truths()).toEqual([false, false, true]);
    await app.drag('z', 5 + 2 ** -50, 7 - 2 ** -50);
    expect(await app.value('z')).toMatchObject({ re: 5 + 2 ** -50, im: 7 - 2 ** -50 });
    await app.page.getByRole('combobox', { name: 'Arithmetic' }).selectOption('classroom');
    expect(await truths()).toEqual([true, true, true]);
  },
};

for (const { name, lessons } of TOPICS)
  test(`the lessons of “${name()}” open at their first line, and their tasks work`, async ({ app }) => {
    await app.open('z = 1');
    for (const { title } of lessons.map(({ document }) => document))
      await test.step(title, async () => {
        await openLesson(app, title);
        await expect(app.row(1)).toBeInViewport({ ratio: 1 });
        expect((await app.state()).rows.filter(({ error, hint }) => error || hint)).toEqual([]);
        await TASKS[title](app);
      });
  });

test('the gallery has a picture of each lesson, and opening one loses no work', async ({ app, page }) => {
  await app.open('z = 1');
  await app.field(1).fill('mine = 7 + i');
  await app.button('Lessons').click();
  const colouredPictures = () =>
    page.locator('dialog canvas').evaluateAll(
      (all: HTMLCanvasElement[]) =>
        all.filter((canvas) => {
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          return data.some((red, k) => k % 4 === 0 && Math.abs(red - data[k + 2]) > 80);
        }).length,
    );
  await expect.poll(colouredPictures).toBe(LESSONS.length);
  await app.button('Products').click();
  await expect(page).toHaveTitle(/Products/);
  await app.button('Undo').click();
  expect(await app.sources()).toEqual(['mine = 7 + i']);

  await app.button('Redo').click();
  await app.field(2).fill('z = 3');
  await app.page.goto((await app.state()).link);
  await page.reload();
  await expect(app.field(2)).toHaveValue('z = 3');
  await fromMenu(page, 'Saved worksheets');
  await expect(page.getByRole('dialog')).toContainText('mine = 7 + i');
});
