import { gzipSync } from 'node:zlib';
import { expect, test } from './support/fixtures';
import { INSPECTIONS } from './support/inspections';

/** Visits each kind of screen, and calls `inspect` on it. */
async function tour({ page, app, answer, feedback }, inspect: (screen: string) => Promise<void>) {
  await app.open();
  await inspect('empty');

  await app.ask('failed logins from external IPs in the last hour');
  await answer.tryOn('{"evt": {"name": "authentication", "outcome": "success"}}');
  await feedback.down.click();
  await expect(feedback.correction).toBeVisible();
  await inspect('answer');

  await app.ask(`@service:${'long'.repeat(40)} @duration:>2 "timed out" (`);
  await answer.checks.getByRole('button').first().click();
  await inspect('problems');

  await app.ask('slow requests');
  await inspect('clarification');

  await page.goto('/history');
  await inspect('history');

  await page.goto('/q/cut-short');
  await expect(page.getByRole('heading')).toBeVisible();
  await inspect('not found');
}

for (const { name, prepare, inspect } of INSPECTIONS) {
  test(name, async ({ page, app, answer, feedback }) => {
    await prepare(page);
    await tour({ page, app, answer, feedback }, (screen) => inspect(page, screen));
  });
}

test('the theme follows the system until it is switched, and needs no bundle', async ({
  page,
  app,
}) => {
  const [light, dark] = ['rgb(248, 247, 244)', 'rgb(19, 18, 17)'];
  const body = page.locator('body');
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open();
  await expect(body).toHaveCSS('background-color', dark);
  await app.button('Switch between light and dark').click();
  await expect(body).toHaveCSS('background-color', light);

  await page.route('**/_next/**/*.js', (route) => route.abort());
  await page.reload();
  await expect(body).toHaveCSS('background-color', light);
});

test('the first page loads under 200 kB of compressed JavaScript', async ({ page, app }) => {
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.body());
  });
  await app.open();
  await page.waitForLoadState('networkidle');

  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(200_000);
});
