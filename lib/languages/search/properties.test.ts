import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shape } from '@/test/search-shape';
import { descendants } from './ast';
import * as build from './build';
import { evaluate } from './evaluate';
import { parse } from './parse';
import { print } from './print';

const RUNS = { seed: 20_261_220, numRuns: 2000 };

const fragment = fc.oneof(
  fc.constantFrom(...'ab1 \n\t-!&|<>=(){}[]"\'*?:\\#@$,./é“\u00a0'),
  fc.constantFrom('AND', 'OR', 'NOT', ' TO ', 'CIDR(', '&&', '||', '{{', '}}', '${', '@a:', '😀'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
);
const anyText = fc.string({ unit: fragment, maxLength: 24 });
const someText = fc.string({ unit: fragment, minLength: 1, maxLength: 6 });
const number = fc.oneof(fc.integer(), fc.double({ min: -1e22, max: 1e22, noNaN: true }));
const name = fc.oneof(
  fc.constantFrom('env', '*', '#total'),
  someText.map((text) => `@${text}`),
);

const word = fc.oneof(
  anyText.map(build.literal),
  someText.map((text) => build.pattern(text)),
  fc
    .tuple(someText, fc.constantFrom('*', '**', '?'), someText)
    .map(([before, wildcard, after]) => build.pattern(before, { wildcard }, after)),
);

const treeOf = (leaf) =>
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      leaf,
      tie('node').map(build.not),
      fc.array(tie('node'), { minLength: 2, maxLength: 3 }).map(build.allOf),
      fc.array(tie('node'), { minLength: 2, maxLength: 3 }).map(build.anyOf),
    ),
  })).node;

const value = treeOf(
  fc.oneof(
    word,
    fc
      .tuple(fc.constantFrom('>', '>=', '<', '<='), number)
      .map((pair) => build.comparison(...pair)),
    fc.tuple(number, number).map((pair) => build.range(...pair)),
  ),
);
const query = treeOf(
  fc.oneof(
    word,
    fc.tuple(name, value).map((pair) => build.field(...pair)),
    fc.array(fc.oneof(fc.ipV4(), fc.ipV6()), { minLength: 1, maxLength: 3 }).map((addresses) =>
      build.cidr(
        '@ip',
        addresses.map((address) => `${address}/24`),
      ),
    ),
  ),
);

it('parses a printed tree back to the same tree', () => {
  fc.assert(
    fc.property(query, (tree) => {
      const { tree: reparsed, problems } = parse(print(tree));
      expect(problems).toEqual([]);
      expect(shape(reparsed)).toBe(shape(tree));
    }),
    RUNS,
  );
});

it('matches text printed as a value only as that text', () => {
  fc.assert(
    fc.property(anyText, anyText, fc.boolean(), (text, other, escaped) => {
      const node = escaped && text ? build.pattern(text) : build.literal(text);
      const { tree, problems } = parse(print(build.field('@a', node)));
      expect(problems).toEqual([]);
      for (const held of [text, other, text + other, other + text, text.replace(/[*?]/g, 'x')]) {
        expect(evaluate(tree, { a: held })).toBe(held === text);
      }
    }),
    RUNS,
  );
});

it('takes any text without throwing, and keeps positions inside it', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const { tree, problems } = parse(text);
      for (const { start, end } of [...descendants(tree), ...problems]) {
        expect([0, start, end, text.length]).toEqual(
          [0, start, end, text.length].sort((a, b) => a - b),
        );
      }
      expect(print(tree)).toBeTypeOf('string');
      expect(evaluate(tree, { message: text, a: [text, 1], tags: [text] })).toBeTypeOf('boolean');
    }),
    { ...RUNS, numRuns: 10_000 },
  );
});
