// What the tests of the inspector's tabs share.
import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect, type App } from './app';

/** Opens a tab, unless it is open, and waits for its code to load. */
export async function openTab({ page }: App, name: string): Promise<Locator> {
  const tab = page.getByRole('tab', { name });
  if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
  const panel = page.getByRole('tabpanel', { name });
  await expect(panel).not.toBeEmpty();
  return panel;
}

/** Runs axe over parts of the page, with the rule for the size of targets, which is off by default. */
export async function expectAccessible({ page }: App, ...selectors: string[]): Promise<void> {
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .options({ rules: { 'target-size': { enabled: true } } });
  for (const selector of selectors) axe.include(selector);
  const { violations } = await axe.analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
