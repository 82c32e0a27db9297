import { describe, expect, it } from 'vitest';
import { extract, outlineOf } from '@/test/pages';

const table = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, '-'), ...rows].map((row) => `|${row}|`).join('\n');
const attributesIn = (source) => extract('markdown', source).attributes;
const namesIn = (source) => attributesIn(source).map(({ name }) => name);
const HEADER = 'Attribute|Type|Description';

describe('attributes', () => {
  it('reads a team’s table', () => {
    const rows = table(
      HEADER,
      '`@order.total`|number|What the [order](/o) cost.',
      '`@order.waitMs`|integer|Time queued, in milliseconds.',
      '@coupons|string[]|Codes used in US stores.',
      '`team`|string|A tag.',
    );
    const common = { kind: 'attribute', docs: 'https://wiki.example/page#orders' };
    expect(attributesIn(`## Orders\n${rows}`)).toEqual([
      {
        ...common,
        name: '@order.total',
        type: 'number',
        label: 'order total',
        description: 'What the order cost.',
      },
      {
        ...common,
        name: '@order.waitMs',
        type: 'number',
        unit: 'millisecond',
        label: 'order wait ms',
        synonyms: ['order wait'],
        description: 'Time queued, in milliseconds.',
      },
      {
        ...common,
        name: '@coupons',
        type: 'string',
        multiValued: true,
        label: 'coupons attribute',
        description: 'Codes used in US stores.',
      },
    ]);
  });

  it.each([
    ['number (ns)', 'Time taken.', 'nanosecond'],
    ['number', 'The number of bytes sent.', 'byte'],
    ['number', 'Speed in bytes per second.', undefined],
    ['number', 'Price in US dollars.', undefined],
    ['number', 'Orders placed in days gone by, or in the last hour.', undefined],
  ])('finds the unit of a %s described as "%s"', (type, description, unit) => {
    expect(attributesIn(table(HEADER, `@a.b|${type}|${description}`))[0].unit).toBe(unit);
  });

  it('takes paths with no @ only where the page is about logs', () => {
    const rows = table(
      HEADER,
      'cart.id|string|Its id.',
      'service|string|Reserved.',
      'colour|string|A tag?',
    );
    expect(namesIn(`# Checkout logs\n${rows}`)).toEqual(['@cart.id']);
    expect(namesIn(`# Checkout\n${rows}`)).toEqual([]);
  });

  it.each([
    ['options', table('Parameter|Type|Description', 'logs.enabled|boolean|On.')],
    ['settings', table('Attribute|Type|Default|Description', 'logs.port|number|1|Port.')],
    ['metrics', table('Name|Type|Description', 'app.hits|count|Hits.')],
    ['template variables', table(HEADER, '{{log.attributes.a}}|string|A.')],
    ['people to notify', table('Name|Description', '@slack-ops|The channel.')],
    ['searches', table(HEADER, '@a.b:c|string|A search.')],
    ['RUM attributes', `## RUM views\n${table(HEADER, '@view.id|string|Its id.')}`],
    ['span attributes', `## Span tags\n${table(HEADER, '@span.kind|string|Its kind.')}`],
  ])('does not take %s', (_, source) => {
    expect(namesIn(`# Logs\n${source}`)).toEqual([]);
  });

  it('shows all that front matter lists, and takes those of logs', () => {
    const entry = (name, product) =>
      `  - name: ${name}\n    type: string\n    domain: Shop\n    description: A | b.\n    product_source: [${product}]\n`;
    const page = extract(
      'markdown',
      `---\nattributes:\n${entry('shop.id', 'icon-log, icon-apm')}${entry('shop.view', 'icon-rum')}${entry('host', 'icon-log')}---\n`,
    );
    expect(outlineOf(page)).toEqual(['Shop']);
    expect(page.chunks[0].text).toContain('| `shop.view` | RUM | string | A \\| b. |');
    expect(page.attributes).toMatchObject([{ name: '@shop.id', description: 'A | b.' }]);
  });
});
