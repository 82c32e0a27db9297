import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readJson, readPartialQuery } from './read-json';
import { intentReplySchema, queryReplySchema } from './replies';

const QUERY = '"a } {b" @path:\\/x';
const json = JSON.stringify({ query: QUERY });

describe('readJson', () => {
  it.each([
    ['bare JSON', json],
    ['a fence', `\`\`\`json\n${json}\n\`\`\``],
    ['prose with braces and a quote', `Use {this} 5" one:\n${json}\nOr {that}.`],
    ['another object first', `For a log like {"status":"error"}: ${json}`],
    ['thinking aloud', `<think>Maybe {"query":"wrong"}</think>${json}`],
    ['a wrapper', `{"answer":${json}}`],
  ])('finds the object in %s', (_name, reply) => {
    expect(readJson(reply, queryReplySchema).query).toBe(QUERY);
  });

  it('fills in what a loose model leaves out or mistypes', () => {
    const reply = { query: ' a ', unresolved: 'b', groupBy: null, declined: false, intent: '' };
    expect(readJson(JSON.stringify(reply), queryReplySchema)).toEqual({
      query: 'a',
      intent: null,
      groupBy: [],
      timeWords: null,
      followUp: false,
      assumptions: [],
      unresolved: ['b'],
      citations: [],
      clarification: null,
      declined: null,
    });
  });

  it.each([
    '',
    'status:error',
    '{}',
    '{"query":"status:err',
    '{"query":42}',
    '{"query":"  "}',
    '{"clarification":{"question":"Which?","options":[]}}',
    '<think>{"query":"unfinished"}',
  ])('refuses %j', (reply) => {
    expect(readJson(reply, queryReplySchema)).toBeNull();
  });

  it('refuses an explanation with no intent', () => {
    expect(readJson('{"citations":[]}', intentReplySchema)).toBeNull();
  });
});

describe('readPartialQuery', () => {
  it('gives a prefix of the query wherever the reply is cut, and all of it at the end', async () => {
    const property = fc.asyncProperty(fc.string({ unit: 'binary-ascii' }), async (query) => {
      const reply = `\`\`\`json\n${JSON.stringify({ query, intent: 'x' })}`;
      for (let end = 0; end < reply.length; end++) {
        expect(query.startsWith(await readPartialQuery(reply.slice(0, end)))).toBe(true);
      }
      expect(await readPartialQuery(reply)).toBe(query);
    });
    await fc.assert(property, { seed: 1 });
  });
});
