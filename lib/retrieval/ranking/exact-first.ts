import { isIdentifier, tokensOf } from '../terms';
import type { Hit } from '../types';
import { bestFirst } from './fuse';

/**
 * For a pasted identifier, every chunk that has it goes ahead of every chunk that does not. For a
 * sentence that names identifiers, the first chunk that has them all goes to the top.
 */
export function exactFirst(text: string, hits: readonly Hit[]): Hit[] {
  const tokens = tokensOf(text);
  const isPasted = tokens.length === 1 && /[@(){}-]/.test(text);
  const names = (isPasted ? tokens : tokens.filter(isIdentifier)).map((it) => it.toLowerCase());
  const lift = hits[0]?.score ?? 0;
  if (names.length === 0) return [...hits];

  const closeness = (hit: Hit) => {
    const content = `${hit.title} ${hit.heading} ${hit.text}`.normalize('NFKC').toLowerCase();
    if (!names.every((name) => content.includes(name))) return 0;
    // `usr.id` is also in `usr.id_hash`, which is another attribute.
    const whole = new Set(tokensOf(content).flatMap((token) => [token, ...token.split('.')]));
    return names.every((name) => whole.has(name)) ? 2 : 1;
  };
  const lifted = (hit: Hit, steps: number) => ({ ...hit, score: hit.score + lift * steps });

  if (names.length === tokens.length) {
    return hits.map((hit) => lifted(hit, closeness(hit))).sort(bestFirst);
  }
  const first = hits.find((hit) => closeness(hit) > 0);
  if (!first || first === hits[0]) return [...hits];
  return [lifted(first, 1), ...hits.filter((hit) => hit !== first)];
}
