import { expect, type Locator, type Page } from '@playwright/test';
import { waitForShortcut } from './hydration';

export class DocsPage {
  readonly input: Locator;
  readonly results: Locator;
  readonly reader: Locator;
  readonly currentChunk: Locator;
  readonly attributes: Locator;
  readonly note: Locator;

  constructor(private readonly page: Page) {
    this.input = page.getByRole('searchbox');
    this.results = this.column('Results');
    this.reader = page.getByRole('article');
    this.currentChunk = this.reader.locator('[aria-current=location]');
    this.attributes = page.getByRole('region', { name: 'Attributes' }).getByRole('listitem');
    this.note = page.getByRole('note', { name: 'Search status' });
  }

  async open(url = '/docs') {
    await this.page.goto(url);
    await waitForShortcut(this.input);
  }

  column(name: string) {
    return this.page.getByRole('region', { name, exact: true }).locator('ol:not(li ol) > li');
  }

  /** Resolves once the page shows the reply to this search. */
  async search(text: string) {
    await this.input.fill(text);
    await expect(this.page).toHaveURL((url) => url.searchParams.get('q') === text);
  }

  async show(view: 'Search' | 'Compare' | 'Attributes') {
    await this.page.getByRole('radio', { name: view }).check();
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);
  }
}
