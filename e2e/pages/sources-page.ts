import { expect, type Locator, type Page } from '@playwright/test';

export class SourcesPage {
  readonly address: Locator;
  readonly alerts: Locator;
  readonly rows: Locator;

  constructor(private readonly page: Page) {
    this.address = page.getByRole('textbox', { name: 'URL or sitemap' });
    this.alerts = page.getByRole('main').getByRole('alert');
    this.rows = page.getByRole('region', { name: 'In the library' }).locator('> ul > li');
  }

  /** The page asks for updates as soon as it is interactive. */
  async open(url = '/sources') {
    const watching = this.page.waitForRequest((request) => request.method() === 'POST');
    await this.page.goto(url);
    await watching;
  }

  async add(url: string) {
    await this.address.fill(url);
    await this.address.press('Enter');
  }

  row(name: string) {
    const root = this.rows.filter({ has: this.page.getByRole('heading', { name }) });
    const button = (label: string) => root.getByRole('button', { name: label });
    const dialogButton = (label: string) =>
      root.getByRole('dialog').getByRole('button', { name: label });
    return {
      root,
      button,
      dialogButton,
      state: root.getByRole('status'),
      progress: root.getByRole('progressbar'),
      async remove() {
        await button('Remove').click();
        await dialogButton('Remove').click();
        await expect(root).toBeHidden();
      },
    };
  }
}
