import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const PHONE = { width: 340, height: 700 };

/** What every screen must pass. */
export const INSPECTIONS = [
  ...(['light', 'dark'] as const).map((colorScheme) => ({
    name: `axe finds nothing in ${colorScheme}`,
    prepare: (page: Page) => page.emulateMedia({ colorScheme }),
    async inspect(page: Page, screen: string) {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
      expect.soft(found, screen).toEqual([]);
    },
  })),
  {
    name: 'nothing scrolls sideways on a phone',
    prepare: (page: Page) => page.setViewportSize(PHONE),
    async inspect(page: Page, screen: string) {
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(width, screen).toBeLessThanOrEqual(PHONE.width);
    },
  },
];
