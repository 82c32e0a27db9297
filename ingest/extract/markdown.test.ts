import { describe, expect, it } from 'vitest';
import { extract, outlineOf, textOf } from '@/test/pages';

const markdown = (source, details) => extract('markdown', source, details);
const text = (source) => textOf(markdown(source));

describe('Markdown', () => {
  it.each([
    ['template syntax', 'Wrap it in {{#is_alert}} and {{/is_alert}} for {{host.name}}.'],
    ['identifiers and addresses', 'Send view.load_time to ops@team.example or a?b=1&c=2.'],
    ['tags of other template languages in code', 'Use `{% if a %}`.\n\n```\n{% endif %}\n```'],
    ['a nested fence', '````md\n```\n# not a heading\n```\n````'],
    ['a struck-out word', 'It is ~~not~~ on.'],
  ])('keeps %s', (_, source) => {
    expect(text(source)).toBe(source);
  });

  it.each([
    ['Press {{< ui >}}Save{{< /ui >}}.{{< img src="a.png"\n alt="b" >}}', 'Press Save.'],
    [
      'Go.\n\n{{< whatsnext >}}{{< nextlink href="/a" >}}A{{< /nextlink >}}{{< /whatsnext >}}',
      'Go.',
    ],
    [
      '{{< code-block lang="sql" >}}SELECT *\n\n# a <b>{{< /code-block >}}',
      '```sql\nSELECT *\n\n# a <b>\n```',
    ],
    [
      '`AS`\n: Renames.\n\n    {{< code-block lang="sql" >}}a\nb {{< /code-block >}}',
      '`AS`: Renames.\n\n```sql\na\nb\n```',
    ],
    [
      '{{% collapse-content title="More" %}}\nHidden.\n{{% /collapse-content %}}',
      '**More**\n\nHidden.',
    ],
    [
      '{{% site-region region="us,eu" %}}\nNot here.\n{{% /site-region %}}',
      '> **Site: US, EU**\n>\n> Not here.',
    ],
    ['`api.{{< region-param key="dd_site" >}}`', '`api.<DD_SITE>`'],
    ['{{% tab "A" %}}\nNever closed.', 'Never closed.'],
    ['<div class="alert">Mind <code>a_b</code>.</div>', 'Mind `a_b`.'],
    ['Set <host> in a <script> tag, then stop.', 'Set \\<host> in a \\<script> tag, then stop.'],
    ['[a](javascript:x) <a href="javascript:x">b</a> ![c](c.png)', '\\[a]\\(javascript:x) b'],
    ['See [this][1].\n[1]: /other/#b', 'See [this](https://wiki.example/other/#b).'],
    ['| a    | b |\n|---|:-:|\n| `x|y`   | 1<br>2 |', '| a | b |\n| - | - |\n| `x\\|y` | 1 2 |'],
    ['| | |\n|-|-|\n| **a** | **b** |\n| 1 | 2 |', '| **a** | **b** |\n| - | - |\n| 1 | 2 |'],
    ['Text.\n\nRead:\n\n- [a](/a)\n- [b](/b)\n\n## Further reading\n\nMore:\n\n- [c](/c)', 'Text.'],
    ['---\nA rule.\n\n---\nMore.', 'A rule.\n\nMore.'],
  ])('reads %j', (source, expected) => {
    expect(text(source)).toBe(expected);
  });

  it('labels tabs, and resolves the links of each by its own definitions', () => {
    const tab = (name) =>
      `{{% tab "${name}" %}}\nSee [it][1], [all][2].\n\n[1]: /${name}\n{{% /tab %}}`;
    const page = markdown(
      `## Setup\n{{< tabs >}}\n${tab('a')}\n${tab('b')}\n{{< /tabs >}}\n\nDone.\n\n[2]: /all`,
    );
    expect(outlineOf(page)).toEqual(['Setup > a #setup', 'Setup > b #setup', 'Setup #setup']);
    expect(page.chunks[1].text).toBe(
      'See [it](https://wiki.example/b), [all](https://wiki.example/all).',
    );
  });

  it('keeps code in a tab in a list', () => {
    const source =
      '1. Run:\n\n    {{% tab "Go" %}}\n    ```go\n    a\n    b\n    ```\n    {{% /tab %}}';
    expect(text(source)).toBe('1. Run:\n\n   > **Go**\n   >\n   > ```go\n   > a\n   > b\n   > ```');
  });

  it('reads the tabs and site notes that a README keeps in comments', () => {
    const page = markdown(
      '## Setup\n<!-- xxx tab "Host" xxx -->\n## Logs\n<!-- partial\nShown.\npartial -->\n<!-- hidden -->\n<!-- xxz tab xxx -->',
    );
    expect(outlineOf(page)).toEqual(['Setup > Host > Logs #logs']);
    expect(textOf(page)).toBe('Shown.');
  });

  it('reads the Markdoc that the site serves', () => {
    const page = markdown(
      [
        '---\ntitle: Rules\nbreadcrumbs: Docs > Rules\n---\n# Rules\n## Goal{% #aim %}',
        '{% alert level="info" %}\nCareful.\n{% /alert %}\n\n{% image\n  source="a.png" /%}',
        '{% tab title="CLI" %}\n| a | b |\n| - | - |\n| 1 | one\n\nmore   |\n\n| 2 | two |\n{% /tab %}',
      ].join('\n\n'),
    );
    expect(outlineOf(page)).toEqual(['Goal #aim', 'Goal > CLI #aim']);
    expect(textOf(page)).toBe('Careful.\n\n| a | b |\n| - | - |\n| 1 | one more |\n| 2 | two |');
  });

  it('keeps the lines of code in an HTML table', () => {
    const source =
      '<table><tr><th>Name</th><th>Use</th></tr>\n<tr><td>f</td><td>\n{{< code-block lang="sql" >}}\na\n\nb\n{{< /code-block >}}\n</td></tr></table>';
    expect(text(source)).toBe('- **Name**\n\n  f\n\n  **Use**\n\n  ```sql\n  a\n\n  b\n  ```');
  });

  it('links to the anchors that Hugo makes', () => {
    const headings = [
      '## Set `a_b` up?',
      '### Notes',
      '## Other {#own}',
      '### Notes',
      '<a id="x--y"></a>\n## Last',
    ];
    expect(outlineOf(markdown(headings.map((it) => `${it}\n\nText.\n\n`).join('')))).toEqual([
      'Set a_b up? #set-a_b-up',
      'Set a_b up? > Notes #notes',
      'Other #own',
      'Other > Notes #notes-1',
      'Last #x--y',
    ]);
  });

  it.each([
    ['---\ntitle: Own\n---\n# Heading\nText.', 'Own'],
    ['---\ntitle: Broken: yaml: here\n---\nText.', 'Broken: yaml: here'],
    ['+++\ntitle = "Toml"\n+++\nText.', 'Toml'],
    ['---\npage_title: "a_b Resource"\n---\nText.', 'a_b Resource'],
    ['# Heading\nText.', 'Heading'],
    ['## Overview\nText.', 'Café proxy'],
  ])('finds a title in %j', (source, title) => {
    expect(markdown(source, { url: 'file:///docs/caf%C3%A9_proxy/README.md' }).title).toBe(title);
  });

  it.each([
    ['file:///documentation/content/en/logs/_index.md', 'https://docs.datadoghq.com/logs/', 'logs'],
    [
      'file:///datadog/hugo/content/en/monitors/A.md',
      'https://docs.datadoghq.com/monitors/a/',
      'monitors',
    ],
    ['file:///wiki/content/en/logs/a.md', 'file:///wiki/content/en/logs/a.md', 'logs'],
  ])('gives %s its published address', (location, url, topic) => {
    expect(markdown('Text.', { url: location })).toMatchObject({ url, topic });
  });

  it('prefers the page’s own date to the server’s', () => {
    const lastModified = 'Tue, 04 Mar 2025 10:00:00 GMT';
    const dateOf = (source) => markdown(source, { lastModified }).updatedAt;
    expect(dateOf('---\nlastmod: 2021-02-03\n---\nText.')).toBe('2021-02-03T00:00:00.000Z');
    expect(dateOf('---\ndate: soon\n---\nText.')).toBe('2025-03-04T10:00:00.000Z');
  });
});
