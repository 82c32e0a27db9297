import { START_TIMEOUT_MS, startBasset } from './support/basset-server';
import { expect, test } from './support/fixtures';

test.beforeEach(({ app }) => app.open());

test('a question gets a verified query, its reading, sources and a link', async ({
  app,
  answer,
}) => {
  const permalink = await app.ask('failed logins from external IPs');

  await expect(answer.editor).toContainText('@evt.outcome:failure');
  await expect(answer.editor).toContainText('-CIDR(@network.client.ip');
  await expect(answer.headline).toContainText(/failed authentication attempts/i);
  await expect(answer.status).toHaveText('Verified');
  await expect(answer.root).toContainText('Rule-based engine');
  await expect(app.sources.first()).toContainText('Cited');
  await expect(app.sources.first().getByRole('link', { name: /^Read on/ })).toHaveAttribute(
    'href',
    /^https:\/\/docs\.datadoghq\.com\//,
  );

  const query = await answer.editor.innerText();
  expect(await answer.datadogParameters()).toEqual({ query });
  await app.button('Copy query').click();
  await expect.poll(() => app.clipboard()).toBe(query);
  await app.button('Copy link').click();
  await expect.poll(() => app.clipboard()).toBe(permalink);
});

test('every example question is verified', async ({ page, app, answer }) => {
  const examples = await page
    .getByRole('region', { name: 'Ask a question' })
    .getByRole('button')
    .allInnerTexts();
  expect(examples).not.toEqual([]);
  for (const example of examples) {
    await app.open();
    await app.answered(() => app.button(example).click());
    await expect(answer.status, example).toHaveText('Verified');
  }
});

test('time is reckoned in the browser’s zone, and goes into the link with the grouping', async ({
  app,
  answer,
}) => {
  await app.ask('errors yesterday by service');

  await expect(answer.editor).toHaveText('status:error');
  await expect(answer.root).toContainText(/Time range.*00:00.*GMT\+9/);
  await expect(answer.root).toContainText(/Grouped by\s*service/);
  const { from_ts, agg_q } = await answer.datadogParameters();
  expect(new Date(Number(from_ts)).toISOString()).toContain('T15:00:00');
  expect(agg_q).toBe('service');
});

test('a follow-up refines the answer on screen, and a new question does not', async ({
  app,
  answer,
}) => {
  const refines = answer.root.getByRole('link', { name: 'Refines the previous answer' });
  const first = await app.ask('POST requests');
  await app.ask('only in prod');
  await expect(answer.editor).toHaveText(/@http\.method:POST.*env:.*prod/);
  await expect(refines).toHaveAttribute('href', new URL(first).pathname);

  await app.ask('logs from host web-07');
  await expect(answer.editor).toHaveText('host:web-07');
  await expect(refines).toBeHidden();
});

test('an ambiguous question is asked back, with options', async ({ app, answer }) => {
  await app.ask('slow requests');
  await expect(answer.headline).toHaveText('How slow is slow?');
  await expect(answer.editor).toBeHidden();

  await answer.options.filter({ hasText: '2 seconds' }).click();
  await expect(answer.editor).toHaveText('@duration:>2000000000');
});

test('what is not a query request is declined', async ({ app, answer }) => {
  await app.ask('write me a poem about autumn');
  await expect(answer.headline).toHaveText('No query for this one');
  await expect(answer.datadogLink).toBeHidden();
  await expect(app.sources).toHaveCount(0);
});

test('words that the query leaves out are shown, and it is not called verified', async ({
  app,
  answer,
}) => {
  await app.ask('errors in prod that correlate');
  await expect(answer.note('Left out')).toContainText('correlate');
  await expect(answer.status).toHaveText('Incomplete');
});

test('the mode overrides detection', async ({ page, app, answer }) => {
  await page.getByRole('radio', { name: 'Explain' }).check();
  await app.ask('errors in prod');
  await expect(answer.editor).toHaveText('errors in prod');
});

test('the keyboard is enough', async ({ page, app, answer }) => {
  await app.ask('POST requests');
  await expect(answer.editor).toBeVisible();
  await expect(app.input).toBeFocused();
  await expect(app.input).toBeEmpty();
  await page.keyboard.press('ArrowUp');
  await expect(app.input).toHaveValue('POST requests');

  await page.keyboard.press('Escape');
  await page.keyboard.press('c');
  await expect.poll(() => app.clipboard()).toBe('@http.method:POST');
  await page.keyboard.press('e');
  await expect(answer.editor).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});

test('a refusal by the rate limit reaches the page in plain words', async ({ app }) => {
  test.setTimeout(START_TIMEOUT_MS);
  const server = await startBasset({ BASSET_RATE_LIMIT: '1' });
  try {
    await app.open(server.url);
    await app.ask('POST requests');
    await app.submit('GET requests');
    await expect(app.alerts.first()).toContainText(/^Too many requests: the limit is 1 a minute/);
    await expect(app.input).toHaveValue('GET requests');
  } finally {
    await server.dispose();
  }
});
