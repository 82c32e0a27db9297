import { parseDocument } from 'yaml';
import { z } from 'zod';

const MAX_LENGTH = 500_000;
// Tools that mirror a site put a line naming the source above the front matter.
const FRONT_MATTER = /^\n*(?:# Source: \S+\n+)?(---|\+\+\+) *\n((?:.*\n)*?)\1 *(?:\n|$)/;

const text = z.string().trim().min(1).optional().catch(undefined);

const attributeSchema = z.object({
  name: z.string().trim(),
  description: text,
  type: text,
  domain: text,
  product_source: z.array(z.string()).optional().catch(undefined),
});

const schema = z.object({
  title: text,
  page_title: text,
  description: text,
  content: text,
  lastmod: text,
  updated: text,
  last_updated: text,
  date: text,
  further_reading: z.unknown().optional(),
  attributes: z
    .array(attributeSchema.nullable().catch(null))
    .transform((entries) => entries.filter((entry) => entry !== null))
    .optional()
    .catch(undefined),
});

export type FrontMatter = z.infer<typeof schema>;

/** Reads the one-line settings of TOML, and of YAML that does not parse. */
function simpleFields(source: string): Record<string, string> {
  const fields = [...source.matchAll(/^(\w+) ?[:=] (.+)$/gm)];
  return Object.fromEntries(
    fields.map(([, key = '', value = '']) => [key, value.trim().replace(/^(["'])(.*)\1$/, '$2')]),
  );
}

function yamlFields(source: string): unknown {
  try {
    const document = parseDocument(source, { schema: 'failsafe', uniqueKeys: false });
    return document.errors.length > 0 ? simpleFields(source) : (document.toJS() ?? {});
  } catch {
    return simpleFields(source);
  }
}

export function splitFrontMatter(source: string): { matter: FrontMatter; body: string } {
  const [whole, fence, fields = ''] = FRONT_MATTER.exec(source.slice(0, MAX_LENGTH)) ?? [];
  // A page can also open with a rule and have another further down.
  if (!whole || (fields.trim() && !/^[\w-]+ ?[:=]/m.test(fields)))
    return { matter: {}, body: source };
  const { data } = schema.safeParse(fence === '---' ? yamlFields(fields) : simpleFields(fields));
  return data ? { matter: data, body: source.slice(whole.length) } : { matter: {}, body: source };
}
