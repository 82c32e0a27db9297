import type { Catalog } from '@/lib/catalog/catalog';
import type { Attribute, Concept, KnownValue, LogSource } from '@/lib/catalog/types';
import type { Chunk } from '@/lib/retrieval/search-index';
import { identify } from './chunk';

const ATTRIBUTES_PAGE = 'https://docs.datadoghq.com/standard-attributes/';

const KIND_NAMES = { reserved: 'Reserved attribute', attribute: 'Attribute', tag: 'Tag' };
const TYPE_NAMES = {
  string: 'text',
  number: 'a number',
  boolean: '`true` or `false`',
  ip: 'an IP address',
  object: 'an object',
};

/** One chunk of Markdown for each row of the catalog. */
export function catalogChunks(catalog: Catalog): Chunk[] {
  return [
    ...catalog.attributes.map(attributeChunk),
    ...catalog.sources.map((source) => sourceChunk(source, catalog)),
    ...catalog.concepts.map((concept) => conceptChunk(concept, catalog)),
  ];
}

function attributeChunk(attribute: Attribute): Chunk {
  const { name, kind, label, type, unit, values, closed, sources, mistakenNames } = attribute;
  const facts = [
    `Holds ${unit ? `a number of ${unit}s` : TYPE_NAMES[type]}`,
    listed(closed ? 'Values' : 'Common values', values?.map(describeValue)),
    listed(
      'Found in',
      sources?.map((id) => code(`source:${id}`)),
    ),
    listed('Also called', attribute.synonyms),
    listed('Write it in place of', mistakenNames?.map(code)),
  ];
  return identify({
    url: attribute.docs,
    title: KIND_NAMES[kind],
    heading: `${name} (${label})`,
    text: paragraphs(attribute.description, bullets(facts)),
  });
}

function sourceChunk(source: LogSource, catalog: Catalog): Chunk {
  const own = catalog.attributes.filter(({ sources }) => sources?.includes(source.id));
  const facts = [
    listed('Also called', source.synonyms),
    listed(
      'Attributes',
      own.map(({ name }) => code(name)),
    ),
  ];
  return identify({
    url: source.docs,
    title: 'Log source',
    heading: `${source.label} logs`,
    text: paragraphs(source.description, queryBlock(`source:${source.id}`), bullets(facts)),
  });
}

function conceptChunk(concept: Concept, catalog: Catalog): Chunk {
  const source = concept.source === undefined ? undefined : catalog.source(concept.source);
  const firstField = /[@\w][\w.]*(?=[:,])/.exec(concept.query)?.[0] ?? '';
  // Without brackets, `source:` would bind to the first alternative alone.
  const hasBareOr = concept.query.replace(/\([^()]*\)/g, '').includes(' OR ');
  const clauses = hasBareOr ? `(${concept.query})` : concept.query;
  return identify({
    url: source?.docs ?? catalog.attribute(firstField)?.docs ?? ATTRIBUTES_PAGE,
    title: source ? `${source.label} search` : 'Common search',
    heading: concept.meaning.charAt(0).toUpperCase() + concept.meaning.slice(1),
    text: paragraphs(
      queryBlock(source ? `source:${source.id} ${clauses}` : concept.query),
      concept.assumption,
      listed('Also asked for as', concept.phrases),
    ),
  });
}

function describeValue({ value, label }: KnownValue): string {
  return label ? `${code(value)} (${label})` : code(value);
}

function listed(label: string, items: readonly string[] = []): string | undefined {
  return items.length > 0 ? `${label}: ${items.join(', ')}` : undefined;
}

function bullets(lines: (string | undefined)[]): string {
  return lines.flatMap((line) => (line ? [`- ${line}`] : [])).join('\n');
}

function paragraphs(...blocks: (string | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

function code(text: string): string {
  return `\`${text}\``;
}

function queryBlock(query: string): string {
  return `\`\`\`query\n${query}\n\`\`\``;
}
