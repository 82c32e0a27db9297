import { expect, test } from './support/fixtures';

test.beforeEach(({ app }) => app.open());

test('a pasted query is read back, each clause tied to its span', async ({ app, answer }) => {
  await app.ask('service:checkout @duration:>2000000000');
  await expect(answer.headline).toContainText(/2 s/);
  await expect(answer.editor).toBeVisible();

  await answer.clauses.last().hover();
  await expect(answer.markedSpan).toHaveText('@duration:>2000000000');
  await answer.clauses.first().focus();
  await expect(answer.markedSpan).toHaveText('service:checkout');
});

test('a fix is one click, and the permalink keeps the saved query', async ({
  page,
  app,
  answer,
}) => {
  await app.ask('@service:checkout env:prod');
  await expect(answer.status).toHaveText('1 warning');
  await answer.checks.getByRole('button').click();

  await expect(answer.editor).toHaveText('service:checkout env:prod');
  await expect(answer.status).toHaveText(/Edited\s*Checks pass/);
  await expect(answer.root).toContainText('keep the saved query');
  expect(await answer.datadogParameters()).toEqual({ query: 'service:checkout env:prod' });

  await page.reload();
  await expect(answer.editor).toHaveText('@service:checkout env:prod');
});

test('Fix all mends everything, and the result can be saved', async ({ page, app, answer }) => {
  await app.ask('@status:error or @http.status_code:5xx');
  await app.button('Fix all').click();
  await app.answered(() => app.button('Save as a new answer').click());

  await page.reload();
  await expect(answer.editor).toHaveText('status:error OR @http.status_code:[500 TO 599]');
  await expect(answer.status).toHaveText('Verified');
});

test('editing updates the reading, the checks and the link', async ({ app, answer }) => {
  await app.ask('status:error');
  await answer.editor.fill('host:web-07');
  await expect(answer.headline).toContainText('web-07');
  expect(await answer.datadogParameters()).toEqual({ query: 'host:web-07' });

  await answer.editor.fill('(host:web-07');
  await expect(answer.status).toContainText('1 error');
  await expect(answer.editor.locator('.cm-lintRange-error').first()).toBeVisible();
  await expect(app.button('Open in Datadog')).toBeDisabled();

  await app.button('Revert').click();
  await expect(answer.editor).toHaveText('status:error');
  await expect(answer.status).toHaveText('Verified');
});

test('the editor completes names and documents them on hover', async ({ page, app, answer }) => {
  await app.ask('status:error');
  await answer.editor.click();
  await page.keyboard.type(' @http.meth');
  await page.getByRole('option', { name: /@http\.method/ }).click();
  await expect(answer.editor).toHaveText(/^status:error @http\.method:?$/);

  await page.keyboard.press('Escape');
  await answer.editor.getByText('@http.method').hover();
  await expect(page.getByRole('tooltip')).toContainText(/method/);
  await expect(page.getByRole('tooltip').getByRole('link', { name: 'Docs' })).toBeVisible();
});

test('a log shows which clause excludes it', async ({ app, answer }) => {
  await app.ask('status:error env:prod');
  await answer.tryOn('{"status": "error", "tags": ["env:staging"]}');
  await expect(answer.trial).toContainText('The query excludes this log.');
  await expect(answer.trial.getByRole('listitem').filter({ hasText: 'env:prod' })).toContainText(
    'staging',
  );
  await expect(answer.trial.getByRole('img', { name: 'Does not match' })).toHaveCount(1);

  await answer.tryOn('{"status": "error", "tags": ["env:prod"]}');
  await expect(answer.trial).toContainText('The query finds this log.');

  await answer.tryOn('{"status": ');
  await expect(answer.trial).toContainText('not valid JSON');
});
