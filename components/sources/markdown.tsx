import type { ReactNode } from 'react';
import ReactMarkdown, { type Components, type Options } from 'react-markdown';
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
  input: ({ checked }) => (checked ? '☑' : '☐'),
  // Focusable, so that the keyboard can scroll a wide one.
  table: ({ children }) => (
    <div tabIndex={0} className="overflow-x-auto">
      <table>{children}</table>
    </div>
  ),
};

interface Props {
  text: string;
  baseUrl: string;
  remarkPlugins?: NonNullable<Options['remarkPlugins']>;
  rehypePlugins?: Options['rehypePlugins'];
  components?: Components;
}

/** Raw HTML is shown as text and images as their alt text, so a source can load nothing. */
export default function Markdown(props: Props) {
  const { text, baseUrl, remarkPlugins = [], rehypePlugins, components } = props;
  return (
    <ReactMarkdown
      remarkPlugins={[remarkGfm, ...remarkPlugins]}
      rehypePlugins={rehypePlugins}
      components={{ ...COMPONENTS, ...components }}
      urlTransform={(url) => (URL.canParse(url, baseUrl) ? new URL(url, baseUrl).href : null)}
    >
      {text}
    </ReactMarkdown>
  );
}
