import { fails, says, stalls } from '../test/model-server';
import { expect, testWithModel as test } from './support/fixtures';

const QUESTION = 'POST requests';
const DRAFT = '@http.method:POST';
const HALF_A_REPLY = '{"query": "source:nginx @http.me';

test.beforeEach(({ app }) => app.open());

test('the draft and the sources come first, then the model’s answer', async ({
  app,
  answer,
  model,
}) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const reply = says({ query: 'source:nginx @http.method:POST', intent: 'Writes through nginx.' });
  model.script((...exchange) => released.then(() => reply(...exchange)));

  await app.submit(QUESTION);
  await expect(answer.status).toContainText('Draft');
  await expect(answer.root).toContainText(DRAFT);
  await expect(app.sources.first()).toBeVisible();

  await app.answered(async () => release());
  await expect(answer.editor).toHaveText('source:nginx @http.method:POST');
  await expect(answer.status).toHaveText('Verified');
  await expect(answer.root).toContainText('Model · scripted');
  await expect(answer.root).toContainText('Writes through nginx.');
});

test('when the model fails, the rules answer and the page says so', async ({
  app,
  answer,
  model,
}) => {
  model.script(fails(429));
  await app.ask(QUESTION);
  await expect(answer.editor).toHaveText(DRAFT);
  await expect(answer.note('Notices')).toContainText('The rule-based engine answered instead.');
});

test.describe('while the model is writing', () => {
  test.beforeEach(async ({ app, answer, model }) => {
    model.script(stalls(HALF_A_REPLY), says({ query: 'host:web-07' }));
    await app.submit(QUESTION);
    await expect(answer.root).toContainText('Not checked yet: source:nginx');
  });

  test('Stop hangs up on it, and leaves the draft', async ({ page, app, answer, model }) => {
    await app.button('Stop').click();
    expect(await model.requests[0].hungUp).toBe(true);
    await expect(app.alerts).toContainText('Stopped.');
    await expect(answer.status).toContainText('Draft');
    await expect(answer.editor).toHaveText(DRAFT);
    await expect(page).toHaveURL('/');
  });

  test('Escape hangs up on it', async ({ page, model }) => {
    await page.keyboard.press('Escape');
    expect(await model.requests[0].hungUp).toBe(true);
  });

  test('a newer question hangs up on it', async ({ app, answer, model }) => {
    await app.ask('logs from host web-07');
    expect(await model.requests[0].hungUp).toBe(true);
    await expect(answer.editor).toHaveText('host:web-07');
  });

  test('going to another page hangs up on it', async ({ page, model }) => {
    await page.getByRole('link', { name: 'History' }).click();
    expect(await model.requests[0].hungUp).toBe(true);
    await expect(page).toHaveTitle('History · Basset');
  });

  test('closing the tab hangs up on it', async ({ page, model }) => {
    await page.close();
    expect(await model.requests[0].hungUp).toBe(true);
  });
});
