import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BassetError } from '@/lib/errors';
import { type Origin, type Topic, TOPICS } from '../types';

export const DATADOG_DOCS = 'https://docs.datadoghq.com';

export const DEFAULT_TOPICS: Topic[] = ['logs', 'rum', 'siem', 'monitors', 'metrics', 'ddsql'];

/** Two letters at least, since `C:` begins a path. */
const SCHEME = /^(https?:|file:|[a-z][a-z\d+.-]+:\/\/)/i;

const invalid = (message: string) => new BassetError('invalid_request', message);

function datadogOrigin(list = ''): Origin {
  const names = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const unknown = names.find((name) => !TOPICS.some((topic) => topic === name));
  if (unknown) throw invalid(`"${unknown}" is not a topic. The topics are ${TOPICS.join(', ')}.`);
  const topics = TOPICS.filter((topic) => names.includes(topic));
  return { kind: 'datadog', topics: topics.length > 0 ? topics : [...DEFAULT_TOPICS] };
}

// No message repeats the address, which may hold a password.
function addressOrigin(text: string): Origin {
  if (!URL.canParse(text)) throw invalid('That is not a valid web address.');
  const url = new URL(text);
  url.hash = '';
  if (url.href === `${DATADOG_DOCS}/`) return datadogOrigin();
  if (url.protocol === 'http:' || url.protocol === 'https:') return { kind: 'url', url: url.href };
  if (url.protocol !== 'file:') throw invalid('A web address must begin with http:// or https://.');
  try {
    return { kind: 'path', path: resolve(fileURLToPath(url)) };
  } catch {
    throw invalid('That file: address is not a path on this machine.');
  }
}

/** Reads `datadog`, `datadog:logs,integrations`, a web address, or a path from `cwd`. */
export function parseOrigin(input: string, cwd: string): Origin {
  const text = input.trim();
  if (!text) throw invalid('Give a web address, a file or a folder.');
  if (/\p{Cc}/u.test(text)) throw invalid('Give one web address, file or folder, on one line.');
  const datadog = /^datadog(?::(.*))?$/i.exec(text);
  if (datadog) return datadogOrigin(datadog[1]);
  if (SCHEME.test(text)) return addressOrigin(text);
  return { kind: 'path', path: resolve(cwd, text.replace(/^~(?=$|[/\\])/, homedir)) };
}
