import { AxeBuilder } from '@axe-core/playwright';

/** What axe finds wrong with a page, by WCAG 2.1 AA. */
export async function violationsOf(page) {
  const { violations } = await new AxeBuilder({ page })
    // The site has no frames, so axe needs no second page in which to join their results.
    .setLegacyMode()
    // Most of its time would go on writing a selector for each element that passes.
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21aa'])
    .analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** What a screen reader has been given to say, apart from the status lines. */
export const announced = (page) => page.locator('.cl-announcer p').allTextContents();

/** The name of the control that has the keyboard. */
export const focused = (page) =>
  page.evaluate(() => {
    const { ariaLabel, localName, textContent } = document.activeElement;
    return localName === 'body' ? undefined : (ariaLabel ?? textContent.trim());
  });

function describeStop(within) {
  const node = document.activeElement;
  if (!node.closest(within)) return undefined;
  const isRinged = (one) => one && getComputedStyle(one).outlineStyle !== 'none';
  // A hidden checkbox and scrolling code have their ring on what surrounds them.
  const isMarked = [node, node.parentElement, node.closest('.cm-editor')].some(isRinged);
  return { name: node.ariaLabel ?? node.textContent.trim().slice(0, 40), isMarked };
}

/** Presses Tab from `first` until the focus leaves what `within` selects. Throws in a trap. */
export async function tabThrough(first, within = 'main') {
  const page = first.page();
  const stops = [];
  await first.focus();
  while (stops.length < 300) {
    await page.keyboard.press('Tab');
    const stop = await page.evaluate(describeStop, within);
    if (!stop) {
      const namesOf = (some) => some.map(({ name }) => name);
      return { names: namesOf(stops), unmarked: namesOf(stops.filter((one) => !one.isMarked)) };
    }
    stops.push(stop);
  }
  throw new Error(`Tab does not get past "${stops.at(-1).name}".`);
}
