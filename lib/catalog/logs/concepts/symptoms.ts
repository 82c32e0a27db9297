import type { Concept } from '../../types';

/** A symptom that no standard attribute holds, so it is searched for in the message. */
function symptom(text: string): Concept {
  const query = text.includes(' ') ? `"${text}"` : text;
  return {
    meaning: `logs that mention “${text}”`,
    query,
    phrases: [text],
    assumption: `Searched the message text for \`${query}\`; logs that word it otherwise are left out.`,
  };
}

export const symptomConcepts: Concept[] = [
  'timeout',
  'timed out',
  'out of memory',
  'OOM',
  'OOMKilled',
  'segfault',
  'segmentation fault',
  'disk full',
  'no space left',
  'no space left on device',
  'retry',
  'crash',
  'deadlock',
  'SSL',
  'TLS',
  'certificate',
  'handshake',
  'disk',
  'memory',
  'CPU',
  'socket',
  'heartbeat',
  'deprecated',
  'deprecation',
  'panic',
  'connection refused',
  'connection reset',
  'connection reset by peer',
  'broken pipe',
  'permission denied',
  'access denied',
  'deadline exceeded',
  'too many connections',
  'too many open files',
  'certificate expired',
  'circuit breaker',
  'stack overflow',
].map(symptom);
