import type { Attribute } from '@/lib/catalog/types';
import { literalOf } from '../ast';
import { SEARCH_DOCS } from '../docs';
import { indexBy, perCatalog } from '../per-catalog';
import type { Scope } from '../scope';
import type { Check, WrittenClause } from './support/check';
import { write } from './support/patterns';
import { folded, isTypoOf } from './support/spelling';

const lookups = perCatalog(({ attributes }) => ({
  byFoldedName: indexBy(attributes, ({ name }) => [folded(name)]),
  byMistakenName: indexBy(attributes, ({ mistakenNames = [] }) => mistakenNames.map(folded)),
  bySynonym: indexBy(attributes, ({ label, synonyms = [], sources }) =>
    sources ? [] : [label, ...synonyms].map(folded),
  ),
  byLength: indexBy(attributes, ({ name }) => [name.length - 1, name.length, name.length + 1]),
}));

interface Guess {
  row: Attribute;
  /** A team could have picked the written name on purpose. */
  isDoubtful: boolean;
  isTypo?: boolean;
}

const wordCount = (name: string) => name.split(/[._-]/).length;

function holdsKnownValues({ values }: Attribute, clauses: readonly WrittenClause[]): boolean {
  return clauses.every(({ leaf }) => values?.some(({ value }) => value === literalOf(leaf)));
}

function guess(name: string, clauses: readonly WrittenClause[], scope: Scope): Guess | undefined {
  const { byFoldedName, byMistakenName, bySynonym, byLength } = lookups(scope.catalog);
  const isAttribute = name.startsWith('@');
  const find = (rows: Attribute[] = []) =>
    rows.find(
      (row) =>
        scope.admits(row) &&
        (row.kind === 'attribute' ? isAttribute || wordCount(row.name) > 1 : !isAttribute),
    );

  const respelled = find(byFoldedName.get(folded(name)));
  if (respelled) {
    // `@error_message` is as natural a name as `@error.message`.
    const isFlat =
      !name.includes('.') && respelled.name.includes('.') && wordCount(respelled.name) < 3;
    return {
      row: respelled,
      isDoubtful: isFlat || (!scope.expects(respelled) && !respelled.name.includes('.')),
    };
  }
  const mistaken = find(byMistakenName.get(folded(name)));
  if (mistaken) {
    const isListed = mistaken.mistakenNames?.some(
      (other) => other === name || other === `@${name}`,
    );
    return { row: mistaken, isDoubtful: !isListed && !name.includes('.') };
  }
  const spellings = !isAttribute && name.includes('.') ? `@${name}` : name;
  const mistyped = find(
    byLength.get(spellings.length)?.filter((row) => isTypoOf(spellings, row.name)),
  );
  if (mistyped)
    return {
      row: mistyped,
      isTypo: true,
      isDoubtful: !scope.expects(mistyped) && wordCount(mistyped.name) < 2,
    };

  const rows = isAttribute ? [] : (bySynonym.get(folded(name)) ?? []);
  const proven = rows.find((row) => holdsKnownValues(row, clauses));
  const row = proven ?? rows[0];
  return row && { row, isDoubtful: !proven };
}

export const misspelledName: Check = {
  id: 'misspelled-name',
  severity: 'warning',
  summary:
    'A name is a near miss of a known one: its separators, its case, a typo, or another tool’s name for it.',
  docs: SEARCH_DOCS.standard,
  bad: '@network.client.geoip.country_name:France',
  good: '@network.client.geoip.country.name:France',
  *find({ names, scope }) {
    const used = new Set(Array.from(names.keys(), ({ name }) => name));
    for (const [{ name, start, end }, clauses] of names) {
      const isSettled = /^[#*$]/.test(name) || scope.catalog.attribute(name) !== undefined;
      const found = isSettled ? undefined : guess(name, clauses, scope);
      // Beside the usual name, a variant is there on purpose.
      if (!found || (used.has(found.row.name) && !found.isTypo)) continue;
      const { row, isDoubtful } = found;
      const known = `The ${row.label} is \`${row.name}\``;
      yield isDoubtful
        ? {
            start,
            end,
            severity: 'hint',
            message: `${known}. \`${name}\` matches only if your logs have that very name.`,
          }
        : {
            start,
            end,
            message: `${known}. Names must match exactly, so \`${name}\` is likely to find nothing.`,
            fix: write({ start, end }, row.name),
          };
    }
  },
};
