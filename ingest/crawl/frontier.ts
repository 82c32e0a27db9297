import { createHash } from 'node:crypto';
import type { CrawlEvent } from '../types';
import { failed, reasonOf, skipped } from './failure';
import { type Limits, tooManyPages } from './limits';

type Visit = () => Promise<CrawlEvent[]>;

const MANY_ALIKE = 2;

/** The pages still to read, each once, and whether any may have been missed. */
export class Frontier {
  private readonly seen = new Set<string>();
  private readonly waiting: Visit[] = [];
  private readonly notices: CrawlEvent[] = [];
  private readonly passedOver = new Map<string, string>();
  private readonly droppedBodies = new Map<string, number>();
  private pages = 0;
  private skips = 0;
  private isFull = false;
  private isComplete = true;

  constructor(private readonly limits: Limits) {}

  /** True the first time that an address comes up. */
  claim({ href }: URL): boolean {
    if (this.seen.has(href)) return false;
    this.seen.add(href);
    return true;
  }

  add(url: URL, visit: Visit): void {
    if (this.isFull || !this.claim(url)) return;
    if (this.pages >= this.limits.pages) {
      this.isFull = true;
      this.fail(url, tooManyPages(this.limits));
      return;
    }
    this.pages++;
    this.waiting.push(() =>
      visit().catch((error: unknown) => {
        this.markIncomplete();
        return [failed(url.href, reasonOf(error))];
      }),
    );
  }

  /** Reports a page that is left out unread. */
  skip(url: URL, reason: string): void {
    if (this.skips >= this.limits.pages || !this.claim(url)) return;
    this.skips++;
    this.notices.push(skipped(url.href, reason));
  }

  /** Reports a page as left out at the end, unless another link has led to it by then. */
  passOver({ href }: URL, reason: string): void {
    if (this.passedOver.size < this.limits.pages) this.passedOver.set(href, reason);
  }

  /** Notes a stored page that is now left out for what it says. Several alike are an outage. */
  noteDropped(url: URL, body: Uint8Array): void {
    const digest = createHash('sha256').update(body).digest('hex');
    const count = (this.droppedBodies.get(digest) ?? 0) + 1;
    this.droppedBodies.set(digest, count);
    if (count === MANY_ALIKE) {
      this.fail(url, 'It came back the same as other pages, as a maintenance notice does.');
    }
  }

  /** Reports a failure that may hide other pages. */
  fail(url: URL, reason: string): void {
    this.markIncomplete();
    this.notices.push(failed(url.href, reason));
  }

  markIncomplete(): void {
    this.isComplete = false;
  }

  /** Starts a visit only when an earlier one's events were taken, so a slow reader sets the pace. */
  async *drain(): AsyncGenerator<CrawlEvent> {
    const running = new Set<Promise<void>>();
    const finished: CrawlEvent[][] = [];
    let total = 0;
    for (;;) {
      const room = this.limits.concurrency - running.size - finished.length;
      for (const visit of this.waiting.splice(0, room)) {
        const task: Promise<void> = visit().then((events) => {
          running.delete(task);
          finished.push(events);
        });
        running.add(task);
      }
      if (total < this.pages + this.skips) {
        total = this.pages + this.skips;
        yield { type: 'found', total };
      } else if (this.notices.length > 0) yield* this.notices.splice(0);
      else if (finished.length > 0) yield* finished.shift() ?? [];
      else if (running.size > 0) await Promise.race(running);
      else if (this.passedOver.size > 0) {
        for (const [href, reason] of this.passedOver) this.skip(new URL(href), reason);
        this.passedOver.clear();
      } else break;
    }
    yield { type: 'done', complete: this.isComplete };
  }
}
