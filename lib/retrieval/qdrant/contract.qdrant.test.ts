import { describe, expect, it } from 'vitest';
import { builtinEntries } from '@/ingest/builtin-entries';
import { indexContract } from '@/test/qdrant/index-contract';
import { retrieverContract } from '@/test/qdrant/retriever-contract';
import { setUp } from '@/test/qdrant/retriever-harness';
import { newSettings, newStore } from '@/test/qdrant/server-access';
import { HELD_OUT, IDENTIFIERS, PARAPHRASES } from '@/test/retrieval-questions';
import { DEPTH } from '../ranking/fusion-weights';
import { QdrantIndex } from './qdrant-index';

describe('the index', () => indexContract((recipe) => new QdrantIndex(newSettings(), recipe)));
describe('the retriever', () => retrieverContract(newStore));

const QUESTIONS = [...PARAPHRASES, ...HELD_OUT, ...IDENTIFIERS].map(([question]) => question);

/** The ids whose score is within rounding of a neighbour's. Qdrant orders those as it likes. */
function tiedIn(hits) {
  const isTie = (hit, other) => other && Math.abs(hit.score - other.score) < 1e-4;
  return hits
    .filter((hit, at) => isTie(hit, hits[at - 1]) || isTie(hit, hits[at + 1]))
    .map(({ id }) => id);
}

it('ranks the built-in documentation as the embedded index does, ties apart', async () => {
  const entries = await builtinEntries();
  const { settle } = await setUp();
  const embedded = (await settle(entries)).retriever;
  const remote = (await settle(entries, newStore())).retriever;
  const fused = { compared: 0, all: 0 };

  for (const question of QUESTIONS) {
    const tied = [];
    for (const mode of ['sparse', 'dense']) {
      const expected = await embedded.search(question, { limit: entries.length, mode });
      const scores = new Map(expected.map(({ id, score }) => [id, score]));
      const hits = await remote.search(question, { limit: 10, mode });
      // Each place holds the same chunk, or one that ties with it.
      expect(hits.map(({ id, score }) => [score, scores.get(id)])).toEqual(
        expected.slice(0, 10).map(({ score }) => Array(2).fill(expect.closeTo(score, 3))),
      );
      tied.push(...tiedIn(expected.slice(0, DEPTH + 1)));
    }

    const expected = await embedded.search(question, { limit: DEPTH });
    const hits = await remote.search(question, { limit: 10 });
    const untied = hits.filter(({ id }) => !tied.includes(id));
    expect(untied.map(({ score }) => score)).toEqual(
      untied.map(({ id }) => expect.closeTo(expected.find((hit) => hit.id === id).score, 5)),
    );
    fused.compared += untied.length;
    fused.all += hits.length;
  }
  console.log(`${QUESTIONS.length} questions on ${entries.length} chunks; fused results:`, fused);
  expect(fused.compared).toBeGreaterThan(fused.all / 2);
  expect(remote.status).toMatchObject({ store: 'qdrant', state: 'ready' });
});
