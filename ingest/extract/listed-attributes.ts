import type { FrontMatter } from './front-matter';

const PRODUCTS: Readonly<Record<string, string>> = { log: 'Logs', apm: 'APM', rum: 'RUM' };

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function productName(source: string): string {
  const id = source.trim().replace(/^icon-/, '');
  return Object.hasOwn(PRODUCTS, id) ? (PRODUCTS[id] ?? id) : id;
}

/** The attributes listed in front matter, as the Markdown tables that the site would show. */
export function listedAttributes({ attributes = [], content = '' }: FrontMatter): string {
  if (attributes.length === 0) return '';
  const hasProducts = attributes.some((entry) => entry.product_source);
  const rowsByDomain = new Map<string, string[]>();
  for (const { name, type, description, domain = '', product_source = [] } of attributes) {
    const products = hasProducts ? [product_source.map(productName).join(', ')] : [];
    const rows = rowsByDomain.get(domain) ?? [];
    rows.push(`| ${[`\`${name}\``, ...products, type, description].map(cell).join(' | ')} |`);
    rowsByDomain.set(domain, rows);
  }
  const columns = ['Attribute', ...(hasProducts ? ['Product'] : []), 'Type', 'Description'];
  const header = `| ${columns.join(' | ')} |\n${'| - '.repeat(columns.length)}|`;
  // The site shows one table with no anchors, so these headings must not make any.
  const tables = [...rowsByDomain].map(
    ([domain, rows]) => `${domain && `## ${cell(domain)} {#}`}\n\n${header}\n${rows.join('\n')}`,
  );
  return `${[content, ...tables].join('\n\n')}\n\n`;
}
