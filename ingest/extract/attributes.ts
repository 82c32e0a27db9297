import type { Table } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { logCatalog } from '@/lib/catalog/logs';
import type { Attribute } from '@/lib/catalog/types';
import { type Unit, unitNamed } from '@/lib/catalog/units';
import type { Topic } from '../types';
import { deepLink } from './chunks';
import type { Section } from './sections';

const MAX_ATTRIBUTES = 2000;
const MAX_DESCRIPTION = 400;
const NAME = /^@?[a-zA-Z_][\w-]{0,60}(\.[a-zA-Z_][\w-]{0,60}){0,9}$/;
const ATTRIBUTE_COLUMN =
  /^((log|standard|custom) )?(attribute|facet|measure|full ?name)s?( (name|path))?$/;
const NAME_COLUMN = /^(log )?(field|name|path|key|property)( name)?$/;
/** Columns that tell of settings, or of names that are no longer in use. */
const SETTING_COLUMN = /^(default|necessity|environment variable|deprecated|replaced by)/;
const LOGS = /\b(logs?|logging|facets?)\b/i;
const OTHER_PRODUCT =
  /\b(rum|real user monitoring|spans?|apm|traces|tracing|synthetics?|ci visibility)\b/i;

const TYPES: readonly (readonly [RegExp, Attribute['type']])[] = [
  [/^(number|numeric|int(eger|\d+)?|long|float|double|decimal|measure)\b/, 'number'],
  [/^bool(ean)?\b/, 'boolean'],
  [/^(object|map|json)\b/, 'object'],
  [/^(ip|inet)\b/, 'ip'],
];

/** Bare, these are reserved attributes, tags or mistakes, and a row would hide the mistake. */
const NOT_ATTRIBUTES = new Set(
  logCatalog.attributes.flatMap(({ name, kind, mistakenNames = [] }) =>
    [...(kind === 'attribute' ? [] : [name]), ...mistakenNames].map((it) => it.replace(/^@/, '')),
  ),
);

interface Definition {
  name: string;
  type: string;
  unit: string;
  description: string;
}

function statedUnit({ type, unit, description }: Definition): Unit | undefined {
  const stated = [
    unit,
    /\((?:in )?(\S+)\)/.exec(type)?.[1],
    ...[
      ...description.matchAll(
        /(?:\bin |\bnumber of |\()(\p{L}{2,})(?=$|[.,;:)]| (?:since|from|between|that|of|sent|received|transmitted|spent|taken)\b)/giu,
      ),
    ].map(([, it]) => it),
  ];
  // In a sentence, "in US" and "(min)" are seldom units.
  return stated
    .map((word = '', at) => (at > 1 && /^(us|min)$/i.test(word) ? undefined : unitNamed(word)))
    .find(Boolean);
}

function toAttribute(definition: Definition, docs: string): Attribute {
  const path = definition.name.replace(/^@/, '');
  const words = path
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s._-]+/)
    .filter(Boolean);
  const stated = definition.type.toLowerCase();
  const unit = statedUnit(definition);
  const type =
    TYPES.find(([pattern]) => pattern.test(stated))?.[1] ?? (!stated && unit ? 'number' : 'string');
  const withoutUnit = words.slice(0, -1);
  const endsInUnit = unit && withoutUnit.length > 1 && unitNamed(words.at(-1) ?? '') === unit;
  return {
    name: `@${path}`,
    kind: 'attribute',
    type,
    // One common word would claim every question that happens to use it.
    label: words.length > 1 ? words.join(' ') : `${words.join('')} attribute`,
    description: definition.description.slice(0, MAX_DESCRIPTION),
    docs,
    ...(type === 'number' && unit && { unit }),
    ...(endsInUnit && { synonyms: [withoutUnit.join(' ')] }),
    ...(/array|list|\[\]/.test(stated) && { multiValued: true }),
  };
}

function definitionsIn(table: Table, isAboutLogs: boolean): Definition[] {
  const [header = [], ...rows] = table.children.map((row) =>
    row.children.map((cell) => toString(cell).replace(/\s+/g, ' ').trim()),
  );
  const columns = header.map((name) => name.toLowerCase());
  const column = (pattern: RegExp) => columns.findIndex((name) => pattern.test(name));
  if (column(SETTING_COLUMN) >= 0) return [];

  const candidates = [ATTRIBUTE_COLUMN, NAME_COLUMN].flatMap((pattern) =>
    columns.flatMap((name, at) => (pattern.test(name) ? [at] : [])),
  );
  const marked = candidates.find((at) => rows.some((row) => row[at]?.startsWith('@')));
  const named = marked ?? column(ATTRIBUTE_COLUMN);
  const type = column(/\btype$/);
  const unit = column(/^units?$/);
  const description = column(/^(de?s?cription|meaning|definition|notes?|details|purpose|what)/);
  const product = column(/^products?$/);
  if (named < 0 || (type < 0 && description < 0)) return [];

  const isAttribute = (name: string) => {
    // In a table of names alone, `@ops-team` is someone to notify.
    if (name.startsWith('@'))
      return (
        ATTRIBUTE_COLUMN.test(columns[named] ?? '') ||
        type >= 0 ||
        (isAboutLogs && name.includes('.'))
      );
    const isLogged = isAboutLogs || product >= 0 || LOGS.test(columns[named] ?? '');
    const isPath = name.includes('.') || product >= 0;
    return marked === undefined && isLogged && isPath && !NOT_ATTRIBUTES.has(name);
  };
  return rows
    .filter((row) => product < 0 || LOGS.test(row[product] ?? ''))
    .map((row) => ({
      name: row[named] ?? '',
      type: row[type] ?? '',
      unit: row[unit] ?? '',
      description: row[description] ?? '',
    }))
    .filter(({ name }) => NAME.test(name) && isAttribute(name));
}

/** The log attributes that a page's tables define. Those of RUM events and spans are left out. */
export function attributesOf(
  sections: readonly Section[],
  page: { url: string; title: string; topic: Topic },
): Attribute[] {
  const found = new Map<string, Attribute>();
  const address = page.url.split('/').slice(-4).join(' ').replace(/[_-]/g, ' ');
  for (const { path, anchor, blocks } of sections) {
    const tables = blocks.filter((block) => block.type === 'table');
    if (tables.length === 0) continue;
    // The nearest heading that names a product decides. Facets belong to all of them.
    const names = [page.title, ...path];
    const nearest = names.findLast(
      (name) => /\blog(s|ging)?\b/i.test(name) || OTHER_PRODUCT.test(name),
    );
    const isOther = OTHER_PRODUCT.test(nearest ?? address) && !/\blogs?\b/i.test(nearest ?? '');
    if (isOther || page.topic === 'rum') continue;
    const isAboutLogs = page.topic === 'logs' || names.some((name) => LOGS.test(name));

    for (const definition of tables.flatMap((table) => definitionsIn(table, isAboutLogs))) {
      const attribute = toAttribute(definition, deepLink(page.url, anchor));
      if (!found.has(attribute.name)) found.set(attribute.name, attribute);
    }
  }
  return [...found.values()].slice(0, MAX_ATTRIBUTES);
}
