import type { SearchNode } from '../ast';
import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { isRecord, isScalar } from '../event-fields';
import { print } from '../print';
import type { Scope } from '../scope';
import type { Check } from './support/check';
import { matchesOf, write } from './support/patterns';

const PAIR = String.raw`"_*"\s*:\s*(?:"_*"|\{[^]*\}|[^\s,"{}]+)`;
const JSON_TEXT = new RegExp(
  String.raw`(?<![^\s(])(?:\{\s*"_*"\s*:[^]*\}|${PAIR}(?:\s*,\s*${PAIR})*)`,
  'g',
);
const DEEPEST = 8;
/** Keys of a MongoDB or Elasticsearch filter, which are no part of an attribute's name. */
const OPERATOR_KEY = /^(?:\$.+|[gl]te?|must(?:_not)?|match_phrase)$/;

/** `status` is the reserved attribute only when it holds a log level. */
function nameFor(path: string, value: string, { catalog }: Scope): string {
  const row = catalog.attribute(path);
  const fits =
    row && (!row.closed || row.values?.some((known) => known.value === value.toLowerCase()));
  return fits ? path : `@${path}`;
}

/** Null stands for something that no clause can say. */
function clausesFor(value: unknown, path: string[], scope: Scope): (SearchNode | null)[] {
  if (OPERATOR_KEY.test(path.at(-1) ?? '')) return [null];
  if (isScalar(value)) {
    return [
      build.field(nameFor(path.join('.'), String(value), scope), build.literal(String(value))),
    ];
  }
  if (!isRecord(value) || path.length > DEEPEST) return [null];
  return Object.entries(value).flatMap(([key, child]) => clausesFor(child, [...path, key], scope));
}

function searchFor(json: string, scope: Scope): string | null {
  try {
    const clauses = clausesFor(JSON.parse(json.startsWith('{') ? json : `{${json}}`), [], scope);
    return clauses.every((clause) => clause !== null) ? print(build.allOf(clauses)) : null;
  } catch {
    return null;
  }
}

export const pastedJson: Check = {
  id: 'pasted-json',
  severity: 'warning',
  summary: 'A piece of a JSON log stands in place of a search.',
  docs: SEARCH_DOCS.attributes,
  bad: '"job":"Nightly sync","attempt":3',
  good: '@job:"Nightly sync" @attempt:3',
  *find(query) {
    for (const found of matchesOf(query, JSON_TEXT)) {
      const search = searchFor(found.text, query.scope);
      const message =
        'Datadog does not search JSON as it is written. Each field is searched as `@name:value`.';
      yield { ...found, message, fix: search ? write(found, search) : undefined };
    }
  },
};
