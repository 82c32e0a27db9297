/** Attributes at the top level, and tags as `key:value` strings in `tags`. */
export type LogEvent = Record<string, unknown>;

export type Scalar = string | number | boolean;

/** Searched without `@`, though they are not tags. */
const RESERVED = new Set(['host', 'source', 'status', 'service', 'trace_id', 'message']);
const FREE_TEXT_PATHS = ['message', 'title', 'error.message', 'error.stack'];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isRecord = (value: unknown): value is LogEvent =>
  isObject(value) && !Array.isArray(value);

export const isScalar = (value: unknown): value is Scalar =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';

/** Follows a dotted path through objects, arrays and keys that hold dots themselves. */
function valuesAt(event: LogEvent, path: string): unknown[] {
  const found: unknown[] = [];
  // A work list rather than recursion, since a pasted event can nest without limit.
  const pending: [unknown, string | null][] = [[event, path]];
  for (const [value, rest] of pending) {
    if (Array.isArray(value)) for (const item of value) pending.push([item, rest]);
    else if (rest === null) found.push(value);
    else if (isObject(value)) {
      for (const [key, child] of Object.entries(value)) {
        if (key === rest) pending.push([child, null]);
        else if (rest.startsWith(`${key}.`)) pending.push([child, rest.slice(key.length + 1)]);
      }
    }
  }
  return found.filter((value) => value !== null && value !== undefined);
}

function allScalars(event: LogEvent): Scalar[] {
  const pending = Object.entries(event).flatMap(([key, value]) => (key === 'tags' ? [] : [value]));
  for (const value of pending) {
    if (isObject(value)) for (const child of Object.values(value)) pending.push(child);
  }
  return pending.filter(isScalar);
}

/** Intake takes tags as one comma-separated `ddtags` string too. */
function tagsOf(event: LogEvent): string[] {
  return [event.tags, event.ddtags].flatMap((tags) => {
    if (typeof tags === 'string') return tags.split(',').map((tag) => tag.trim());
    return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
  });
}

/** Everything that an event holds under a query's field name; null stands for free text. */
export function fieldValues(event: LogEvent, name: string | null): unknown[] {
  if (name === null) return FREE_TEXT_PATHS.flatMap((path) => valuesAt(event, path));
  if (name === '*') return allScalars(event);
  if (name === 'tags') return tagsOf(event);
  if (/^[@#]/.test(name)) return valuesAt(event, name.slice(1));

  const tagged = tagsOf(event).flatMap((tag) =>
    tag.startsWith(`${name}:`) ? [tag.slice(name.length + 1)] : [],
  );
  return RESERVED.has(name) ? [...valuesAt(event, name), ...tagged] : tagged;
}

/** Free text, `message:` and `*:` look for words; every other field compares whole values. */
export function isSearchedByWord(name: string | null): boolean {
  return name === null || name === '*' || name === 'message';
}
