import { resolve } from 'node:path';
import { z } from 'zod';

export interface ModelSettings {
  name: string;
  /** A compatible server may need none. */
  apiKey: string | null;
  baseUrl: string;
  timeoutMs: number;
}

export interface Settings {
  port: number;
  /** An absolute path. */
  dataDir: string;
  databaseUrl: string | null;
  model: ModelSettings | null;
  /** Where links into Datadog lead, with no trailing slash. */
  datadogAppUrl: string;
  /** Requests a minute for each user; 0 is no limit. */
  rateLimit: number;
}

const OPENAI_URL = 'https://api.openai.com/v1';

const APP_HOST_BY_SITE = {
  'datadoghq.com': 'app.datadoghq.com',
  'us3.datadoghq.com': 'us3.datadoghq.com',
  'us5.datadoghq.com': 'us5.datadoghq.com',
  'ap1.datadoghq.com': 'ap1.datadoghq.com',
  'ap2.datadoghq.com': 'ap2.datadoghq.com',
  'uk1.datadoghq.com': 'uk1.datadoghq.com',
  'datadoghq.eu': 'app.datadoghq.eu',
  'ddog-gov.com': 'app.ddog-gov.com',
  'us2.ddog-gov.com': 'us2.ddog-gov.com',
} as const;

const SITES = Object.keys(APP_HOST_BY_SITE) as (keyof typeof APP_HOST_BY_SITE)[];

function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .refine((value) => value >= min && value <= max, error);
}

function webAddress(example: string) {
  return z
    .url({ protocol: /^https?$/, error: `must be an http or https URL, such as ${example}` })
    .transform((url) => url.replace(/\/+$/, ''));
}

const schema = z.object({
  PORT: wholeNumber(1, 65_535).default(3000),
  BASSET_DATA_DIR: z.string().default('.basset'),
  // Not checked as a URL, because the form that names a Unix socket has no host.
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
    .optional(),
  OPENAI_API_KEY: z.string().optional(),
  OPENAI_BASE_URL: webAddress('http://127.0.0.1:11434/v1').optional(),
  BASSET_MODEL: z.string().default('gpt-5.4-mini'),
  BASSET_MODEL_TIMEOUT_MS: wholeNumber(1, 600_000).default(20_000),
  DD_SITE: z.enum(SITES, `must be one of ${SITES.join(', ')}`).default('datadoghq.com'),
  BASSET_DATADOG_URL: webAddress('https://acme.datadoghq.com')
    .transform((url) => new URL(url).origin)
    .optional(),
  BASSET_RATE_LIMIT: wholeNumber(0, 1_000_000).default(600),
});

/** Throws one line that names every bad variable. It quotes no value, as some are secrets. */
export function readSettings(env: Readonly<Record<string, string | undefined>>): Settings {
  const given = Object.keys(schema.shape).map((name) => [name, env[name]?.trim() || undefined]);
  const { data, error } = schema.safeParse(Object.fromEntries(given));
  if (error) {
    throw new Error(
      error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join(' '),
    );
  }

  const model = {
    name: data.BASSET_MODEL,
    apiKey: data.OPENAI_API_KEY ?? null,
    baseUrl: data.OPENAI_BASE_URL ?? OPENAI_URL,
    timeoutMs: data.BASSET_MODEL_TIMEOUT_MS,
  };
  return {
    port: data.PORT,
    dataDir: resolve(/* turbopackIgnore: true */ data.BASSET_DATA_DIR),
    databaseUrl: data.DATABASE_URL ?? null,
    model: data.OPENAI_API_KEY || data.OPENAI_BASE_URL ? model : null,
    datadogAppUrl: data.BASSET_DATADOG_URL ?? `https://${APP_HOST_BY_SITE[data.DD_SITE]}`,
    rateLimit: data.BASSET_RATE_LIMIT,
  };
}
