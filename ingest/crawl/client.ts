import { STATUS_CODES } from 'node:http';
import robotsParser from 'robots-parser';
import type { Dispatcher } from 'undici';
import type { Validators } from '../types';
import { exchange, type Reply, type Wanted } from './exchange';
import { FinalFailure, reasonOf } from './failure';
import { textOf } from './formats';
import type { Limits } from './limits';
import { type Clock, Pace, retryAfterMs } from './pace';
import { authorizationOf, webUrl } from './urls';

export const USER_AGENT = 'Basset';
const PERMANENT_REDIRECTS = [301, 308];
const REDIRECTS = [...PERMANENT_REDIRECTS, 302, 303, 307];
const BUSY = [429, 503];
const WORTH_RETRYING = [...BUSY, 408, 500, 502, 504];

export class Disallowed extends FinalFailure {}

export interface Fetched extends Reply {
  /** Where the redirects ended. */
  url: URL;
  /** Whether a redirect on the way was a temporary one. */
  isDetour: boolean;
}

interface Query extends Wanted {
  /** Makes the request conditional, at whichever address it reaches. */
  validators?: (url: URL) => Validators | undefined;
}

interface ClientOptions {
  /** The address that the user gave. Its credentials go to its origin alone. */
  start: URL;
  dispatcher: Dispatcher;
  limits: Limits;
  clock: Clock;
  signal: AbortSignal;
}

export const isGone = ({ status }: Reply) => status === 404 || status === 410;

export const statusReason = ({ status }: Reply) =>
  `The server answered ${[status, STATUS_CODES[status]].join(' ').trim()}.`;

/** Fetches politely: by robots.txt, at each host's pace, and with retries. */
export class Client {
  private readonly paces = new Map<string, Pace>();
  private readonly robots = new Map<string, Promise<ReturnType<typeof robotsParser>>>();

  constructor(private readonly options: ClientOptions) {}

  get(url: URL, query: Query): Promise<Fetched> {
    return this.follow(url, async (hop) => {
      const robots = await this.robotsOf(hop);
      if (robots.isDisallowed(hop.href, USER_AGENT)) {
        throw new Disallowed('robots.txt disallows it.');
      }
      return this.persist(hop, query);
    });
  }

  /** The sitemaps that a site's robots.txt names. */
  async sitemapsOf(site: URL): Promise<URL[]> {
    const robots = await this.robotsOf(site);
    return robots.getSitemaps().flatMap((text) => webUrl(text, site) ?? []);
  }

  private robotsOf(site: URL) {
    const robots = this.robots.get(site.origin) ?? this.readRobots(new URL('/robots.txt', site));
    this.robots.set(site.origin, robots);
    return robots;
  }

  /** By RFC 9309, a 4xx allows everything, and a server that fails allows nothing. */
  private async readRobots(url: URL) {
    const query = { maxBytes: this.options.limits.pageBytes };
    const reply = await this.follow(url, (hop) => this.persist(hop, query));
    if (reply.status >= 500 || reply.status === 429) {
      throw new FinalFailure(`robots.txt could not be read. ${statusReason(reply)}`);
    }
    const robots = robotsParser(url.href, textOf(reply.bytes));
    this.paceOf(url).setCrawlDelay((robots.getCrawlDelay(USER_AGENT) ?? 0) * 1000);
    return robots;
  }

  private async follow(start: URL, ask: (url: URL) => Promise<Reply>): Promise<Fetched> {
    const { redirects } = this.options.limits;
    let url = start;
    let isDetour = false;
    for (let hops = 0; hops <= redirects; hops++) {
      const reply = await ask(url);
      const { location } = reply.headers;
      if (!REDIRECTS.includes(reply.status) || !location) return { ...reply, url, isDetour };
      // Headers arrive as Latin-1, but servers write unescaped paths in UTF-8.
      const next = webUrl(Buffer.from(location, 'latin1').toString(), url);
      if (!next) throw new FinalFailure('It redirects to something that is not a web address.');
      isDetour ||= !PERMANENT_REDIRECTS.includes(reply.status);
      url = next;
    }
    throw new FinalFailure(`It redirects more than ${redirects} times.`);
  }

  private async persist(url: URL, query: Query): Promise<Reply> {
    const { limits, clock, signal } = this.options;
    const pace = this.paceOf(url);
    for (let attempt = 1; ; attempt++) {
      const isLast = attempt >= limits.attempts;
      const backoffMs = limits.backoffMs * 2 ** (attempt - 1);
      await pace.takeTurn(signal);
      const reply = await this.ask(url, query).catch((error: unknown) => {
        if (error instanceof FinalFailure || signal.aborted) throw error;
        pace.noteRefusal();
        if (isLast) throw new FinalFailure(reasonOf(error), { cause: error });
      });

      if (reply) {
        const isBusy = BUSY.includes(reply.status);
        if (isBusy) pace.noteRefusal();
        else pace.noteAnswer();
        if (!WORTH_RETRYING.includes(reply.status)) return reply;
        const pauseMs = retryAfterMs(reply.headers, clock.now()) ?? (isBusy ? backoffMs : 0);
        pace.pause(pauseMs);
        if (isLast || pauseMs > limits.pauseMs) return reply;
        if (pauseMs > 0) continue;
      }
      await clock.sleep(backoffMs, signal);
    }
  }

  private ask(url: URL, { validators, ...wanted }: Query) {
    const { start, dispatcher, limits, signal } = this.options;
    const { etag, lastModified } = validators?.(url) ?? {};
    const headers = {
      'user-agent': USER_AGENT,
      accept: 'text/html, text/markdown;q=0.9, */*;q=0.8',
      'accept-language': 'en',
      authorization: url.origin === start.origin ? authorizationOf(start) : undefined,
      'if-none-match': etag,
      'if-modified-since': lastModified,
    };
    return exchange(url, { ...wanted, dispatcher, headers, signal, timeoutMs: limits.requestMs });
  }

  private paceOf({ host }: URL) {
    const pace = this.paces.get(host) ?? new Pace(this.options.limits, this.options.clock);
    this.paces.set(host, pace);
    return pace;
  }
}
