'use client';

import { useSyncExternalStore } from 'react';
import { browserTimeZone } from './time-zone';

const neverChanges = () => () => undefined;

/** An instant or a range in the reader's time zone, which the server takes to be UTC. */
export function LocalTime({ from, to }: { from: string; to?: string }) {
  const timeZone = useSyncExternalStore(neverChanges, browserTimeZone, () => 'UTC');
  const format = new Intl.DateTimeFormat('en-US', {
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    hourCycle: 'h23',
    timeZone,
    timeZoneName: to ? 'short' : undefined,
  });
  return (
    // Node and browsers space a range differently.
    <time dateTime={from} suppressHydrationWarning>
      {to ? format.formatRange(new Date(from), new Date(to)) : format.format(new Date(from))}
    </time>
  );
}
