import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate } from 'node:zlib';
import { type Dispatcher, request } from 'undici';
import { codeOf, FinalFailure } from './failure';
import { tooLarge } from './limits';

export interface Reply {
  status: number;
  headers: Record<string, string | undefined>;
  /** Empty unless the status is 200 and the body was wanted. */
  bytes: Uint8Array;
}

export interface Wanted {
  maxBytes: number;
  /** Whether a body is worth downloading. */
  accepts?: (url: URL, contentType?: string) => boolean;
}

interface ExchangeOptions extends Wanted {
  dispatcher: Dispatcher;
  headers: Reply['headers'];
  timeoutMs: number;
  signal: AbortSignal;
}

const DECODERS = new Map([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['deflate', promisify(inflate)],
  ['br', promisify(brotliDecompress)],
]);

export async function decompress(bytes: Uint8Array, encoding: string, maxBytes: number) {
  if (encoding === 'identity') return bytes;
  const decode = DECODERS.get(encoding);
  if (!decode) throw new FinalFailure(`It is compressed as "${encoding}", which cannot be read.`);
  try {
    return await decode(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw new FinalFailure(tooLarge(maxBytes));
    throw new Error('Its compressed data is damaged.', { cause: error });
  }
}

async function readBody(body: AsyncIterable<Uint8Array>, maxBytes: number) {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of body) {
    size += piece.length;
    if (size > maxBytes) throw new FinalFailure(tooLarge(maxBytes));
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** One request and its whole reply, within a time and a size. */
export async function exchange(url: URL, options: ExchangeOptions): Promise<Reply> {
  const { dispatcher, maxBytes, accepts, timeoutMs, signal } = options;
  signal.throwIfAborted();
  const ending = new AbortController();
  const abort = () => ending.abort(signal.reason);
  const timeOut = () => ending.abort(new Error(`It took more than ${timeoutMs / 1000} s.`));
  const timer = setTimeout(timeOut, timeoutMs);
  signal.addEventListener('abort', abort);

  try {
    const { statusCode: status, ...response } = await request(url, {
      dispatcher,
      signal: ending.signal,
      headers: { ...options.headers, 'accept-encoding': 'gzip, br' },
    });
    const headers = Object.fromEntries(
      Object.entries(response.headers).map(([name, value]) => [name, value?.toString()]),
    );
    if (status !== 200 || accepts?.(url, headers['content-type']) === false) {
      await response.body.dump();
      return { status, headers, bytes: new Uint8Array() };
    }
    const body = await readBody(response.body, maxBytes);
    const encoding = headers['content-encoding']?.toLowerCase() || 'identity';
    return { status, headers, bytes: await decompress(body, encoding, maxBytes) };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}
