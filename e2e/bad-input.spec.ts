import { expect, test } from './support/fixtures';

test.beforeEach(({ app }) => app.open());

test('empty input gets a message', async ({ app }) => {
  await app.submit('   ');
  await expect(app.alerts).toHaveText('Type a question or paste a query first.');
});

for (const [name, text, message] of [
  ['a long question', 'errors and '.repeat(300), /3,300 characters\. The limit is 2,000/],
  ['more than a request can carry', 'errors '.repeat(160_000), /too long: 1,120,000 characters/],
  ['deep nesting', `${'('.repeat(500)}status:error${')'.repeat(500)}`, /nest|deep/i],
] as const) {
  test(`${name} gets a message, and the text is kept`, async ({ app }) => {
    await app.submit(text);
    await expect(app.alerts).toContainText(message);
    expect(await app.input.inputValue()).toHaveLength(text.length);
  });
}

test('markup in a question stays text', async ({ page, app, answer }) => {
  const question = 'logs containing "</title><img src=x onerror=alert(1)><b>bold</b>"';
  const injected = page.locator('img, b');
  await app.ask(question);
  await expect(answer.root).toContainText(question);
  await expect(injected).toHaveCount(0);

  await page.reload();
  await expect(page).toHaveTitle(`${question} · Basset`);
  await expect(injected).toHaveCount(0);

  await page.goto('/history');
  await expect(page.getByText(question)).toBeVisible();
  await expect(injected).toHaveCount(0);
});

test('a lost connection is said, keeps the answer on screen, and can be retried', async ({
  context,
  app,
  answer,
}) => {
  await app.ask('POST requests');
  await expect(answer.editor).toBeVisible();
  await context.setOffline(true);
  await app.submit('logs from host web-07');
  await expect(app.alerts.first()).toContainText('The server did not answer');
  await expect(answer.editor).toHaveText('@http.method:POST');

  await context.setOffline(false);
  await app.button('Ask again').click();
  await expect(answer.editor).toHaveText('host:web-07');
});
