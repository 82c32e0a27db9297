import type { Validators } from '../types';
import type { Client } from './client';
import type { Frontier } from './frontier';
import type { Limits } from './limits';

/** What the steps of one crawl share. */
export interface Run {
  frontier: Frontier;
  limits: Limits;
  /** Gives something for every page that is stored. */
  known: (url: URL) => Validators | undefined;
}

export interface WebRun extends Run {
  client: Client;
  onFollowingLinks?: () => void;
}
