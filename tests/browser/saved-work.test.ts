import { expect, test } from 'vitest';
import { focused } from '../support/access.ts';
import { saveData } from '../support/browser.ts';
import { blockOf, printing } from '../support/reader.ts';
import { useBook } from './book.ts';

const book = useBook();
const MINE = printing('mine');

async function editHome() {
  const page = await book.open('/', { init: saveData });
  const block = blockOf(page);
  await block.write(MINE);
  return { page, block };
}

/** Serves the home page as a later release of the book might have it. */
function republish(change) {
  book.server.intercept = (path, response, content) =>
    path === '/' &&
    Boolean(response.setHeader('Content-Type', 'text/html').end(change(String(content))));
}

test('an edit survives a reload, until Reset', async () => {
  const { page, block } = await editHome();
  await page.reload();
  await expect.poll(block.code).toBe(MINE);
  expect(await block.status()).toBe('Edited');
  expect((await block.run()).result).toBe('mine\n');
  await block.press('Reset');
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':edit:'))),
  ).toEqual([]);
});

test.each([
  ['Use my version', MINE],
  ['Keep the new example', 'fn divide'],
])(
  'when the example has changed, the reader sees both and may choose "%s"',
  async (choice, code) => {
    const { page, block } = await editHome();
    republish((html) => html.replaceAll('share', 'divide'));
    await page.reload();
    expect(await page.getByRole('alert').textContent()).toContain(MINE);
    expect(await block.root.innerText()).toContain('fn divide');
    await page.getByRole('button', { name: choice }).press('Enter');
    expect(await focused(page)).toBe('Cairo example');
    await page.reload();
    await expect.poll(() => block.root.innerText()).toContain(code);
    expect(await page.getByRole('alert').count()).toBe(0);
  },
);

test('an edit whose example is gone is shown until the reader discards it', async () => {
  const { page } = await editHome();
  republish((html) => html.replace(/<cairo-block[^]*<\/cairo-block>/, ''));
  await page.reload();
  expect(await page.getByRole('alert').textContent()).toContain(MINE);
  await page.getByRole('button', { name: 'Discard it' }).click();
  await page.reload();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('with storage full, the page says so and goes on working', async () => {
  const page = await book.open('/');
  await page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size >= 1;) {
      try {
        localStorage.setItem(`${n++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  expect((await blockOf(page).run(MINE)).result).toBe('mine\n');
  expect(await page.getByRole('alert').textContent()).toContain('will not survive a reload');
});

test('with storage blocked, likewise', async () => {
  const page = await book.open('/');
  await page.evaluate(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    });
  });
  expect((await blockOf(page).run(MINE)).result).toBe('mine\n');
  expect(await page.getByRole('alert').textContent()).toContain('full or blocked');
});
