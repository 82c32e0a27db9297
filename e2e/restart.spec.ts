import { START_TIMEOUT_MS, startBasset } from './support/basset-server';
import { expect, test } from './support/fixtures';

test('an answer and a vote survive kill -9', async ({ page, app, answer, feedback }) => {
  test.setTimeout(START_TIMEOUT_MS);
  const server = await startBasset();
  try {
    await app.open(server.url);
    const permalink = await app.ask('POST requests');
    await feedback.up.click();
    await expect(feedback.status).toHaveText('Vote saved.');

    await server.kill();
    await expect(fetch(server.url)).rejects.toThrow();
    await server.start();

    await page.goto(permalink);
    await expect(answer.editor).toHaveText('@http.method:POST');
    await expect(feedback.up).toHaveAttribute('aria-pressed', 'true');
  } finally {
    await server.dispose();
  }
});
