import { answers, htmlPage, serves, type Handler, type Routes } from '../../test/docs-site';

export const KENNEL_PAGE = `# Kennel logs

The kennel service writes one log for each walk.

## Facets

| Attribute | Type | Description |
| --- | --- | --- |
| \`@kennel.leash_tension\` | number | How hard the hound pulls. |
| \`@kennel.collar_colour\` | string | The colour of the collar. |

## Finding escapes

Hounds that slipped their collars are logged as errors.

\`\`\`
service:kennel status:error
\`\`\`

The agent reads this setting:

\`\`\`yaml
service:kennel
\`\`\`
`;

const HOSTILE_MARKDOWN = `# Marmot notes

A marmot <img src=x onerror="window.attacked=1"> whistles. <script>window.attacked=1</script>

[marmot script](javascript:window.attacked=1) and [marmot file](file:///tmp/marmot.txt) and
![marmot portrait](https://images.example/marmot.png)

\`\`\`html
<script>window.attacked = 'marmot'</script>
\`\`\`
`;

const ESCAPED = '&lt;img src=x onerror=window.attacked=1&gt;';
const HOSTILE_HTML = `<html lang="en"><title>Marmot ${ESCAPED}</title><h1>Marmot ${ESCAPED}</h1>
<p onclick="window.attacked=1">The marmot burrow is at ${ESCAPED}.</p>
<iframe src="https://frames.example/"></iframe><script>window.attacked=1</script>`;

/** A team's wiki below `/wiki/`, with one page that cannot be read. */
export const WIKI: Routes = {
  '/wiki/': htmlPage('Team wiki', 'kennel.md', 'marmot.md', 'burrow', 'locked'),
  '/wiki/kennel.md': KENNEL_PAGE,
  '/wiki/marmot.md': HOSTILE_MARKDOWN,
  '/wiki/burrow': HOSTILE_HTML,
  '/wiki/locked': answers(403),
};

/** A page that arrives only once it is released, so that a test can look at a run midway. */
export function heldPage(content: string) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const handler: Handler = (...exchange) => released.then(() => serves(content)(...exchange));
  return { handler, release };
}
