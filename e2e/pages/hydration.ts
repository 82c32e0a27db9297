import { expect, type Locator } from '@playwright/test';

/** The `/` shortcut works only once the page is interactive. */
export async function waitForShortcut(input: Locator) {
  await expect(async () => {
    await input.blur();
    await input.page().keyboard.press('/');
    await expect(input).toBeFocused({ timeout: 100 });
  }).toPass();
}
