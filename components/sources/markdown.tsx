import type { ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { CodeText } from '@/components/ui/code-text';
import { ExternalLink } from '@/components/ui/external-link';

/** A chunk's headings must not join the outline of the page. */
function Heading({ children }: { children?: ReactNode }) {
  return <p className="font-semibold">{children}</p>;
}

const COMPONENTS: Components = {
  ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, Heading])),
  a: ({ href, children }) => <ExternalLink href={href}>{children}</ExternalLink>,
  code: ({ children }) => (
    <code>{typeof children === 'string' ? <CodeText>{children}</CodeText> : children}</code>
  ),
  img: ({ alt }) => alt,
};

/** Raw HTML is shown as text and images as their alt text, so a source can load nothing. */
export default function Markdown({ text, baseUrl }: { text: string; baseUrl: string }) {
  return (
    <ReactMarkdown
      remarkPlugins={[remarkGfm]}
      components={COMPONENTS}
      urlTransform={(url) => (URL.canParse(url, baseUrl) ? new URL(url, baseUrl).href : null)}
    >
      {text}
    </ReactMarkdown>
  );
}
