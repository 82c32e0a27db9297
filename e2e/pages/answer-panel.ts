import type { Locator, Page } from '@playwright/test';

export class AnswerPanel {
  readonly root: Locator;
  readonly headline: Locator;
  readonly editor: Locator;
  readonly status: Locator;
  readonly checks: Locator;
  readonly clauses: Locator;
  readonly markedSpan: Locator;
  readonly options: Locator;
  readonly datadogLink: Locator;
  readonly trial: Locator;

  constructor(page: Page) {
    const root = page.getByRole('article', { name: 'Answer' });
    this.root = root;
    this.headline = root.getByRole('heading', { level: 2 });
    this.editor = root.getByRole('textbox', { name: 'Query', exact: true });
    this.status = root.getByRole('status', { name: 'Query status' });
    this.checks = root.getByRole('region', { name: 'Checks' }).getByRole('listitem');
    this.clauses = root.getByRole('region', { name: 'Clause by clause' }).getByRole('listitem');
    this.markedSpan = this.editor.locator('.active-span');
    this.options = root.getByRole('group', { name: 'Options' }).getByRole('button');
    this.datadogLink = root.getByRole('link', { name: 'Open in Datadog' });
    this.trial = root.getByRole('group', { name: 'Try it on a log' });
  }

  note(name: 'Notices' | 'Left out') {
    return this.root.getByRole('note', { name });
  }

  /** Reads the link. No test follows it. */
  async datadogParameters() {
    const href = await this.datadogLink.getAttribute('href');
    return Object.fromEntries(new URL(href ?? '').searchParams);
  }

  async tryOn(log: string) {
    const field = this.trial.getByRole('textbox');
    if (await field.isHidden()) await this.trial.getByText('Try it on a log').click();
    await field.fill(log);
  }
}
