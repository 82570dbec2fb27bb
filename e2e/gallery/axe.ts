import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds wrong with the page, outside the `skipped` selectors. */
export async function violations(page: Page, skipped: string[] = []) {
  const axe = skipped.reduce((builder, selector) => builder.exclude(selector), new AxeBuilder({ page }));
  const results = await axe.setLegacyMode().analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
