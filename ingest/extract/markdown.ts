import MarkdownIt from 'markdown-it';
import { mendMarkdown } from './markdown-source';
import { type Insert, liftShortcodes, PLACEHOLDER } from './shortcodes';

const HTML_TAGS = new Set(
  `a abbr article aside b blockquote br button caption center cite code col colgroup dd del details
  div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i iframe img ins kbd li mark
  nav ol p picture pre s samp script section small span strong style sub summary sup svg table tbody
  td tfoot th thead tr tt u ul var video`.split(/\s+/),
);
/** These swallow the rest of the page when a sentence only mentions them. */
const SWALLOWING = new Set(['script', 'style', 'iframe', 'svg', 'video', 'button', 'nav']);

interface Scope {
  /** Where markdown-it keeps link definitions. */
  references?: Record<string, unknown>;
  outer?: Scope;
}

const renderer = new MarkdownIt({ html: true });
const { escapeHtml } = renderer.utils;

/** In documentation, `<API_KEY>` and `<host>` are placeholders, and must stay as text. */
function escapePlaceholders(html: string, closed: ReadonlySet<string>): string {
  return html.replace(/<(\/?)([a-z][^\s<>/]*)/gi, (tag, _, name: string) => {
    const known = name.toLowerCase();
    const isTag = HTML_TAGS.has(known) && (!SWALLOWING.has(known) || closed.has(known));
    return isTag ? tag : escapeHtml(tag);
  });
}

// Each tab numbers its links from 1 again, and can also use those of its page.
renderer.core.ruler.after('block', 'outer-references', ({ env }) => {
  const scope = env as Scope;
  scope.references ??= {};
  Object.setPrototypeOf(scope.references, scope.outer?.references ?? null);
});

renderer.core.ruler.push('placeholders', ({ tokens, src }) => {
  const closed = new Set([...SWALLOWING].filter((name) => src.includes(`</${name}>`)));
  for (const token of tokens.flatMap((each) => each.children ?? each)) {
    if (token.type.startsWith('html_')) token.content = escapePlaceholders(token.content, closed);
  }
});

function render(source: string, inserts: readonly Insert[], outer?: Scope): string {
  const scope: Scope = { outer };
  const renderInsert = (insert: Insert): string => {
    if (insert.kind === 'code') {
      const language = escapeHtml(insert.language);
      return `<pre><code class="language-${language}">${escapeHtml(insert.body)}</code></pre>`;
    }
    const marks = insert.kind === 'tab' ? 'class="tab-pane" title' : 'data-region';
    return `<div ${marks}="${escapeHtml(insert.label)}">${render(insert.body, inserts, scope)}</div>`;
  };
  return renderer
    .render(mendMarkdown(source), scope)
    .replace(/<pre><code>((?:\s*\ue000\d+\ue001)+)\s*<\/code><\/pre>/g, '$1')
    .replace(PLACEHOLDER, (_, number: string) => {
      const insert = inserts[Number(number)];
      return insert ? renderInsert(insert) : '';
    });
}

/**
 * Renders Markdown, with Hugo's shortcodes or Markdoc's tags, as Datadog's site would. Pages mix
 * Markdown and HTML freely, so one reader of HTML serves both.
 */
export function markdownToHtml(markdown: string): string {
  const { text, inserts } = liftShortcodes(markdown);
  return render(text, inserts);
}
