import { unescape } from 'node:querystring';

const DATADOG_DOCS = 'https://docs.datadoghq.com';

const DATADOG_SECTIONS = new Set(
  `account_management agent api containers dashboards ddsql_editor ddsql_reference developers
  getting_started graphing infrastructure integrations logs metrics monitors opentelemetry
  real_user_monitoring security serverless service_management standard-attributes synthetics tagging
  tracing`.split(/\s+/),
);

/**
 * The address of a page in a copy of Datadog's documentation sources. Any Hugo site has a
 * `content/en`, so it takes two signs of three: the folder's name, the section, the front matter.
 */
export function datadogAddress(url: string, hasFurtherReading: boolean): string | undefined {
  const [, folder = '', path] =
    /^(.*)\/content\/en\/(.+?)\.(?:md|mdoc)$/.exec(new URL(url).pathname) ?? [];
  if (!path) return undefined;
  const signs = [
    /datadog|documentation/i.test(folder),
    DATADOG_SECTIONS.has(path.split('/')[0] ?? ''),
    hasFurtherReading,
  ];
  if (signs.filter(Boolean).length < 2) return undefined;
  const page = `/${path}`.replace(/\.mdoc$/, '').replace(/\/_?index$/, '');
  return `${DATADOG_DOCS}${page.toLowerCase()}/`;
}

/** A title for a page that has none: its file's name, or for a README its folder's. */
export function titleFromAddress(url: string): string {
  const { pathname, hostname } = new URL(url);
  const names = pathname.split('/').map((part) => unescape(part).replace(/\.[a-z]{2,8}$/i, ''));
  const name = names.findLast((part) => part && !/^(readme|_?index)$/i.test(part));
  if (!name) return hostname || 'Untitled';
  const words = name
    .normalize('NFC')
    .replace(/[\s_-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
