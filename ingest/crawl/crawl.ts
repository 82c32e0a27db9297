import { Agent } from 'undici';
import { BassetError } from '@/lib/errors';
import type { CrawlEvent, Origin, Validators } from '../types';
import { Client } from './client';
import { addDatadog } from './datadog';
import { addPath } from './folder';
import { Frontier } from './frontier';
import { guardedAgent, INTERNET, type Network } from './guard';
import { LIMITS, type Limits } from './limits';
import { type Clock, SYSTEM_CLOCK } from './pace';
import { addPages, addSite } from './site';
import { webUrl } from './urls';

export interface CrawlOptions {
  signal?: AbortSignal;
  /** Gives something, if only `{}`, for every page that is stored. */
  known?: (url: string) => Validators | undefined;
  /** Whether connections may go to addresses that are not public. */
  allowPrivate: boolean;
  /** Where Datadog's documentation is. */
  datadogUrl: string;
  /** Called when the origin proves to be a page whose links are followed, not a sitemap. */
  onFollowingLinks?: () => void;
  /** Addresses on the origin's site to ask for, in place of a crawl. */
  only?: readonly string[];
  limits?: Partial<Limits>;
  network?: Network;
  clock?: Clock;
}

/**
 * Reads the pages of an origin, a few ahead of the caller. What goes wrong with a page is an event;
 * it throws only when the origin is unusable, or with the signal's reason.
 */
export async function* crawl(origin: Origin, options: CrawlOptions): AsyncGenerator<CrawlEvent> {
  const { allowPrivate, network = INTERNET, clock = SYSTEM_CLOCK } = options;
  const limits = { ...LIMITS, ...options.limits };
  const ending = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, ending.signal]) : ending.signal;
  const frontier = new Frontier(limits);
  const run = { frontier, limits, known: (url: URL) => options.known?.(url.href) };
  const dispatcher = allowPrivate ? new Agent() : guardedAgent(network);
  // Aborting a request does not end its wait for a connection.
  signal.addEventListener('abort', () => void dispatcher.destroy());

  try {
    signal.throwIfAborted();
    if (origin.kind === 'path') await addPath(run, origin.path, signal);
    else {
      const address = origin.kind === 'url' ? origin.url : options.datadogUrl;
      const start = webUrl(address);
      if (!start) throw new BassetError('invalid_request', 'That is not an http or https address.');
      const client = new Client({ start: new URL(address), dispatcher, limits, clock, signal });
      const webRun = { ...run, client, onFollowingLinks: options.onFollowingLinks };
      if (options.only) addPages(webRun, options.only);
      else if (origin.kind === 'url') await addSite(webRun, start);
      else await addDatadog(webRun, start, origin.topics);
    }
    for await (const event of frontier.drain()) {
      signal.throwIfAborted();
      yield event;
    }
  } finally {
    ending.abort();
  }
}
