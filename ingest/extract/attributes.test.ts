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
      'colour|string|A tag.',
      'size|string|One word could be anything.',
    );
    expect(namesIn(`# Checkout logs\n${rows}`)).toEqual(['@cart.id']);
    expect(namesIn(`# Checkout\n${rows}`)).toEqual([]);
  });

  it.each([
    ['options', table('Parameter|Type|Description', 'logs.enabled|boolean|On.')],
    ['settings', table('Attribute|Type|Default|Description', 'logs.port|number|1|Port.')],
    ['metrics', table('Name|Type|Description', 'app.hits|count|Hits.')],
    [
      'options by name',
      `## Configuration\n${table('Name|Type|Description', 'logs.on|boolean|On.')}`,
    ],
    ['options after a lead-in', `Set these options:\n\n${table('Key|Description', 'logs.on|On.')}`],
    ['metrics with units', `## Metrics\n${table('Name|Unit|Description', 'app.lag|second|Lag.')}`],
    [
      'Terraform',
      `## datadog_logs_index\n### Attributes\n${table(HEADER, 'daily_limit|number|Cap.')}`,
    ],
    ['spans after a lead-in', `Spans carry:\n\n${table(HEADER, '@db.rows|number|Rows.')}`],
    ['template variables', table(HEADER, '{{log.attributes.a}}|string|A.')],
    ['people to notify', table('Name|Description', '@slack-ops|The channel.')],
    ['searches', table(HEADER, '@a.b:c|string|A search.')],
    ['RUM attributes', `## RUM views\n${table(HEADER, '@view.id|string|Its id.')}`],
    ['span attributes', `## Span tags\n${table(HEADER, '@span.kind|string|Its kind.')}`],
  ])('does not take %s', (_, source) => {
    expect(namesIn(`# Logs\n${source}`)).toEqual([]);
  });

  const summaryOf = ({ attributes }) =>
    attributes.map(({ name, type, unit = '' }) => `${name} ${type} ${unit}`.trim()).join(', ');

  describe.each([
    ['Field|Type|Description', ['a.lag|number|Lag in seconds'], '@a.lag number second'],
    ['Name|Type|Description', ['a.b_name|string|B'], '@a.b_name string'],
    ['Attribute|Type|Default|Description', ['@a.total|number|0|T'], '@a.total number'],
    [HEADER, ['@a.b|string|B', 'a.c|string|C'], '@a.b string, @a.c string'],
    [HEADER, ['@a.tries (optional)|integer|T'], '@a.tries number'],
    [HEADER, ['@a.b, @a.c|bool|B'], '@a.b boolean, @a.c boolean'],
    [HEADER, ['dock_zone|string|Z', 'env|string|E'], '@dock_zone string'],
    [HEADER, ['@a.wait|duration (ns)|W'], '@a.wait number nanosecond'],
    [HEADER, ['@a.rate|number (bytes/s)|R'], '@a.rate number'],
    ['Key|Unit|Meaning', ['a.wait|Milliseconds (ms)|W'], '@a.wait number millisecond'],
    [
      'Attribute|Description',
      ['@a.wait_ms|W', '@a.n|Number of tries'],
      '@a.wait_ms number millisecond, @a.n number',
    ],
    ['Attribute|Description', ['@a.start_hour|H'], '@a.start_hour string'],
    ['Facet|Description', ['a.tier|T', 'Zone (@a.zone)|Z'], '@a.tier string, @a.zone string'],
    ['Facet|Path|Type|Unit', ['Heat|a.heat|Measure|second'], '@a.heat number second'],
    ['JSON field|Data type|Required|Example', ['a.id|int64|yes|3'], '@a.id number'],
    ['Attribute|Example', ['@a.id|x1'], '@a.id string'],
  ])('a table of %s with %j', (header, rows, expected) => {
    it('is read in Markdown', () => {
      const source = `# Shop\n## Our log fields\n${table(header, ...rows)}`;
      expect(summaryOf(extract('markdown', source))).toBe(expected);
    });

    it.each(['th', 'td'])('is read in HTML with a header of %s', (tag) => {
      const row = (cells, name) => `<tr><${name}>${cells.replaceAll('|', `<${name}>`)}`;
      const body = row(header, tag) + rows.map((cells) => row(cells, 'td')).join('');
      const source = `<h1>Shop</h1><h2>Our log fields</h2><table>${body}</table>`;
      expect(summaryOf(extract('html', source))).toBe(expected);
    });
  });

  it.each([
    ['a list', '## Log fields\n- `a.lag` (seconds): How late.\n- Note: Ask us.'],
    ['a lead-in', `Our logs carry these fields:\n\n${table('Name|Unit', 'a.lag|s')}`],
    [
      'a table with code in it',
      '<table><tr><th>Attribute<th>Type<th>Example<tr><td>@a.lag<td>seconds<td><pre>1\n2</pre></table>',
    ],
  ])('reads %s', (_, source) => {
    expect(summaryOf(extract('markdown', `# Shop\n${source}`))).toBe('@a.lag number second');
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
