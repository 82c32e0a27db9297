import { describe, expect, it } from 'vitest';
import { selectChunks } from './duplicates';

const page = (id, texts, details = {}) => ({
  id,
  location: `file:///${id}.md`,
  url: `file:///${id}.md`,
  title: 'Retention',
  updatedAt: null,
  chunks: texts.map((text, at) => ({ id: `${id}:${at}`, text })),
  ...details,
});

/** Also checks that the order of the pages makes no difference. */
function indexed(...pages) {
  const selection = selectChunks(pages);
  expect(selectChunks(pages.toReversed())).toEqual(selection);
  return [...selection.indexed].sort();
}

const PROSE =
  'Events are held in the hot tier until their index lets them go. After that they can be brought back from an archive, which takes a while and is billed by the amount scanned.';
const keptFor = (days) => `Every index keeps its events for ${days} days unless told otherwise.`;

describe('selectChunks', () => {
  it('collapses chunks that differ only in fillers, markup or links', () => {
    const reworded = PROSE.replace('an archive', '[the **archive**](https://a.example)');
    const other = page('b', ['Its own opening.', reworded], { title: 'Other' });
    expect(indexed(page('a', [PROSE], { title: 'Other' }), other)).toEqual(['b:0', 'b:1']);
  });

  it.each(['Retention', 'Copy of Retention', 'Retention (2)'])(
    'drops a reformatted copy called %s',
    (title) => {
      const listed = `- ${PROSE.replace('. ', '.\n- ').replace('hot tier', '*hot tier*')}`;
      expect(indexed(page('a', [PROSE]), page('b', [listed], { title }))).toHaveLength(1);
    },
  );

  it('leaves a page that is no copy one chunk, so that its title finds it', () => {
    const texts = [PROSE, keptFor(15)];
    const pages = ['Billing', 'Search'].map((title) => page(title, texts, { title }));
    expect(indexed(...pages)).toEqual(['Billing:0', 'Billing:1', 'Search:0']);
  });

  it.each([
    ['identifiers', 'Look at @cart.id for it.', 'Look at @cart.total for it.'],
    ['words in code', 'Set it to `fast` for now.', 'Set it to `slow` for now.'],
    ['names', 'Redis is where it goes.', 'Kafka is where it goes.'],
    ['numbers', 'It listens on port 8125.', 'It listens on port 8126.'],
    ['a negation', 'It is safe to retry.', 'It is not safe to retry.'],
    [
      'a verb',
      'Always enable the rollback switch first.',
      'Always disable the rollback switch first.',
    ],
    ['a noun', 'Ask the zebrafish team to verify it.', 'Ask the narwhal team to verify it.'],
    ['a small word', 'Turn the rollback switch on first.', 'Turn the rollback switch off first.'],
    [
      'word order',
      'Drain the replica before the primary.',
      'Drain the primary before the replica.',
    ],
    ['what is denied', 'Never retry it. Restart it.', 'Retry it. Never restart it.'],
    ['a sentence', 'Ask before you do.', 'The budget resets each month.'],
  ])('keeps chunks that differ in %s', (_, one, other) => {
    expect(indexed(page('a', [`${PROSE} ${one}`]), page('b', [`${PROSE} ${other}`]))).toEqual([
      'a:0',
      'b:0',
    ]);
  });

  it('collapses boilerplate that names its own page, once many pages have it', () => {
    const pages = ['Ant', 'Bee', 'Cat', 'Dog', 'Eel'].map((title) =>
      page(
        title,
        [`About ${title}.`, `${title} sends no events.`, `\`\`\`\nsource: ${title}\n\`\`\``],
        { title },
      ),
    );
    const kept = indexed(...pages);
    expect(kept.filter((id) => id.endsWith(':1'))).toHaveLength(1);
    expect(kept).toHaveLength(11);
    expect(indexed(...pages.slice(0, 2))).toHaveLength(6);
  });

  const at = (updatedAt) => ({ updatedAt });
  const copied = at('2026-01-01T10:00:00Z');
  it.each([
    ['dates', ['b', at('2020-01-01T00:00:00Z')], ['a', at('2024-01-01T00:00:00Z')]],
    ['a year in the path', ['docs-2019/a', copied], ['docs/a', copied]],
    ['a word in the name', ['a-old', at('2026-01-01T10:00:02Z')], ['a', copied]],
    ['a word in the path', ['docs/a', copied], ['latest/a', copied]],
    ['version numbers', ['v9/a', {}], ['v10/a', {}]],
  ])(
    'prefers the newer version by %s, keeping what only the older says',
    (_, [old, oldDate], [current, date]) => {
      const pages = [
        page(old, [PROSE, keptFor(15), 'Tapes go to the vault.'], oldDate),
        page(current, [PROSE, keptFor(30)], date),
      ];
      expect(indexed(...pages)).toEqual([`${old}:2`, `${current}:0`, `${current}:1`].sort());
      expect([...selectChunks(pages).supersededBy]).toEqual([[old, current]]);
    },
  );

  it('does not take pages of one age for versions', () => {
    const pages = [page('ios', [PROSE, keptFor(15)]), page('android', [PROSE, keptFor(30)])];
    expect(indexed(...pages)).toEqual(['android:0', 'android:1', 'ios:1']);
  });

  it('does not take a page about backups for a backup of another', () => {
    const pages = [
      page('orders-backup', [PROSE, keptFor(15)], { title: 'Orders backup' }),
      page('ledger', [PROSE, keptFor(30)], { title: 'Ledger' }),
    ];
    expect(indexed(...pages)).toEqual(expect.arrayContaining(['orders-backup:1', 'ledger:1']));
  });

  it('takes two pages with one address for versions', () => {
    const url = 'https://docs.example/a';
    const pages = [
      page('2019/a', [keptFor(15)], { url, title: 'Old' }),
      page('a', [keptFor(30)], { url }),
    ];
    expect(indexed(...pages)).toEqual(['a:0']);
  });
});
