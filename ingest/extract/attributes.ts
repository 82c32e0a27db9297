import type { RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Attribute } from '@/lib/catalog/types';
import { unitNamed } from '@/lib/catalog/units';
import type { Topic } from '../types';
import { gridOf } from './attribute-grid';
import { type Definition, definitionsIn, LOGS, type Subject } from './attribute-rows';
import { typeOf } from './attribute-type';
import { deepLink } from './chunks';
import type { Section } from './sections';

const MAX_ATTRIBUTES = 2000;
const MAX_DESCRIPTION = 400;
const MAX_LEAD_IN = 200;
const FIELDS = /\b(attributes?|fields?|facets?|schema)\b/i;
const SETTINGS =
  /\b(config\w*|options?|settings?|parameters?|arguments?|variables?|flags|metrics?|helm|(request|response) (body|fields))\b/i;
/** Terraform calls what a resource gives back its attributes. */
const TERRAFORM = /\bterraform\b|\bdatadog_\w+/i;
const LOG_PRODUCT = /\blog(s|ging)?\b/i;
const OTHER_PRODUCT =
  /\b(rum|real user monitoring|spans?|apm|traces|tracing|synthetics?|ci visibility)\b/i;

function toAttribute(definition: Definition, docs: string): Attribute {
  const path = definition.name.replace(/^@/, '');
  const words = path
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s._-]+/)
    .filter(Boolean);
  const { type, unit } = typeOf(definition, words);
  const withoutUnit = words.slice(0, -1);
  const endsInUnit = unit && withoutUnit.length > 1 && unitNamed(words.at(-1) ?? '') === unit;
  const synonyms = [
    ...(endsInUnit ? [withoutUnit.join(' ')] : []),
    ...(/^\p{L}+( \p{L}+){1,4}$/u.test(definition.title) ? [definition.title.toLowerCase()] : []),
  ];
  return {
    name: `@${path}`,
    kind: 'attribute',
    type,
    // One common word would claim every question that happens to use it.
    label: words.length > 1 ? words.join(' ') : `${words.join('')} attribute`,
    description: (definition.description || definition.title).slice(0, MAX_DESCRIPTION),
    docs,
    ...(unit && { unit }),
    ...(synonyms.length > 0 && { synonyms }),
    ...(/array|list|\[\]/i.test(definition.type) && { multiValued: true }),
  };
}

/** `names` run from the page's title to the line above the table, and the nearest decides. */
function subjectOf(names: readonly string[], topic: Topic): Subject {
  if (names.some((name) => TERRAFORM.test(name))) return 'settings';
  const nearest = names.findLast((name) => FIELDS.test(name) || SETTINGS.test(name)) ?? '';
  const namesLogFields = FIELDS.test(nearest) && LOGS.test(nearest) && !SETTINGS.test(nearest);
  if (namesLogFields) return 'log fields';
  if (names.slice(1).some((name) => SETTINGS.test(name)) || SETTINGS.test(nearest))
    return 'settings';
  if (names.some((name) => LOGS.test(name))) return nearest ? 'log fields' : 'logs';
  return topic === 'logs' ? 'logs' : 'unknown';
}

/** The nearest name of a product decides. Facets belong to all of them. */
function isOfOtherProduct(names: readonly string[], url: string): boolean {
  const address = url.split('/').slice(-4).join(' ').replace(/[_-]/g, ' ');
  const nearest = names.findLast((name) => LOG_PRODUCT.test(name) || OTHER_PRODUCT.test(name));
  return OTHER_PRODUCT.test(nearest ?? address) && !/\blogs?\b/i.test(nearest ?? '');
}

/** A line such as "Our logs carry these fields:" serves as a heading, if it says whose they are. */
function leadIn(block: RootContent | undefined): string[] {
  const text = block?.type === 'paragraph' ? toString(block) : '';
  const isTelling = [LOG_PRODUCT, OTHER_PRODUCT, SETTINGS].some((it) => it.test(text));
  return isTelling && text.length <= MAX_LEAD_IN && text.endsWith(':') ? [text] : [];
}

/** The log attributes that a page defines. Those of RUM events and spans are left out. */
export function attributesOf(
  sections: readonly Section[],
  page: { url: string; title: string; topic: Topic },
): Attribute[] {
  const found = new Map<string, Attribute>();
  for (const { path, anchor, blocks } of sections) {
    const names = [page.title, ...path];
    if (page.topic === 'rum' || isOfOtherProduct(names, page.url)) continue;
    const headed = subjectOf(names, page.topic);

    for (const [at, block] of blocks.entries()) {
      const grid = gridOf(block, headed === 'log fields');
      if (!grid) continue;
      const introduced = [...names, ...(headed === 'log fields' ? [] : leadIn(blocks[at - 1]))];
      if (isOfOtherProduct(introduced, page.url)) continue;
      for (const definition of definitionsIn(grid, subjectOf(introduced, page.topic))) {
        const attribute = toAttribute(definition, deepLink(page.url, anchor));
        if (!found.has(attribute.name)) found.set(attribute.name, attribute);
      }
    }
  }
  return [...found.values()].slice(0, MAX_ATTRIBUTES);
}
