import { logCatalog } from '@/lib/catalog/logs';
import type { Grid } from './attribute-grid';

export interface Definition {
  name: string;
  /** What a facet is shown as, where the table gives that beside its path. */
  title: string;
  type: string;
  unit: string;
  description: string;
}

/** What the text around a table says that it lists. */
export type Subject = 'log fields' | 'logs' | 'settings' | 'unknown';

const NAME = /^@?[a-zA-Z_][\w-]{0,60}(\.[a-zA-Z_][\w-]{0,60}){0,9}$/;
const QUALIFIER = '(?:(?:logs?|standard|custom|datadog|dd|json|event|facet|search|query) )*';
const ATTRIBUTE_COLUMN = new RegExp(
  `^${QUALIFIER}(attribute|attr|facet|measure|full ?name)s?( (name|path|key)| ?(/|or) ?\\w+)?$`,
);
const NAME_COLUMN = new RegExp(
  `^${QUALIFIER}(field|name|path|key|property|properties)s?( (name|path)| ?(/|or) ?\\w+)?$`,
);
const DESCRIPTION_COLUMN =
  /^(de?s?cription|desc|meaning|definition|notes?|details|purpose|what|comments?|explanation|usage|contents?)/;
/** Columns that tell of settings, or of names that are no longer in use. */
const SETTING_COLUMN = /^(necessity|environment variable|env var|deprecated|replaced by)/;
const METRIC_TYPE = /^(gauge|count|counter|rate|histogram|distribution)$/i;
export const LOGS = /\b(logs?|logging|logged|facets?)\b/i;

/** Bare, these are reserved attributes, tags or mistakes, and a row would hide the mistake. */
const NOT_ATTRIBUTES = new Set(
  logCatalog.attributes.flatMap(({ name, kind, mistakenNames = [] }) =>
    [...(kind === 'attribute' ? [] : [name]), ...mistakenNames].map((it) => it.replace(/^@/, '')),
  ),
);

const REMARK = /\([^()]*\)|\[[^[\]]*\]|[*†?]$| (optional|required|new)$/gi;

/** The names in a cell, without the remarks beside them: "@a.b (optional)", "Tier (@a.tier)". */
function namesIn(cell = ''): string[] {
  const bracketed = /^[^@()]*\((@[^\s()]+)\)$/.exec(cell)?.[1];
  const names = (bracketed ?? cell.replace(REMARK, '')).split(/,| (?:\/|or|and) | (?=@)/);
  const trimmed = names.map((name) => name.trim()).filter(Boolean);
  return trimmed.every((name) => NAME.test(name)) ? trimmed : [];
}

const isMarked = (name: string) => name.startsWith('@');
const isPath = (name: string) => name.includes('.');
const isCompound = (name: string) => /[a-z\d][_A-Z]/.test(name);

/** Of "Facet" and "Path", the one whose cells look most like what a query would say. */
function nameColumn(columns: readonly string[], rows: Grid): number | undefined {
  const candidates = [ATTRIBUTE_COLUMN, NAME_COLUMN].flatMap((pattern) =>
    columns.flatMap((name, at) => (pattern.test(name) ? [at] : [])),
  );
  return [isMarked, isPath, isCompound, (name: string) => /^[a-z]/.test(name)]
    .map((test) => candidates.find((at) => rows.some((row) => namesIn(row[at]).some(test))))
    .find((at) => at !== undefined);
}

/** The rows of a table that define log attributes. The less a name says so, the more else must. */
export function definitionsIn([header = [], ...rows]: Grid, subject: Subject): Definition[] {
  const columns = header.map((name) => name.toLowerCase().replace(/ ?\(.*|[:*]$/, ''));
  const column = (pattern: RegExp) => columns.findIndex((name) => pattern.test(name));
  const named = nameColumn(columns, rows);
  if (named === undefined) return [];

  const heading = columns[named] ?? '';
  const title = columns.findIndex((it, at) => at !== named && /^(facet|display name)/.test(it));
  const type = column(/\b(data)?type$|^(kind|format)$|^type\b/);
  const unit = column(/^units?\b/);
  const description = column(DESCRIPTION_COLUMN);
  const product = column(/^products?$/);

  const isAttributeColumn = ATTRIBUTE_COLUMN.test(heading) || title >= 0;
  const hasMarks = rows.some((row) => namesIn(row[named]).some(isMarked));
  const isOfFields =
    subject === 'log fields' || product >= 0 || columns.some((it) => LOGS.test(it));
  const isOfLogs = isOfFields || subject === 'logs';
  const isOfSettings =
    subject === 'settings' ||
    column(SETTING_COLUMN) >= 0 ||
    (column(/^default/) >= 0 && subject !== 'log fields') ||
    (!isAttributeColumn && rows.some((row) => METRIC_TYPE.test(row[type] ?? '')));
  const isDescribed = Math.max(type, unit, description, title) >= 0;

  function isAttribute({ name, ...said }: Definition): boolean {
    // In a table of names alone, `@ops-team` is someone to notify.
    if (isMarked(name))
      return (
        isAttributeColumn ||
        Math.max(type, unit) >= 0 ||
        /field|path/.test(heading) ||
        (isOfLogs && isPath(name))
      );
    if (isOfSettings || !isDescribed || NOT_ATTRIBUTES.has(name)) return false;
    if (/^tag$/i.test(said.type) || /^(an? |the )?tag\b/i.test(said.description)) return false;
    if (hasMarks) return isPath(name) || (isCompound(name) && isOfLogs);
    if (isPath(name)) return isOfLogs;
    return isAttributeColumn
      ? isOfFields || (isOfLogs && isCompound(name))
      : isOfFields && isCompound(name);
  }

  return rows
    .filter((row) => product < 0 || LOGS.test(row[product] ?? ''))
    .flatMap((row) =>
      namesIn(row[named]).map((name) => ({
        name,
        title: row[title] ?? '',
        type: row[type] ?? '',
        unit: row[unit] ?? '',
        description: row[description] ?? '',
      })),
    )
    .filter(isAttribute);
}
