import type { Delete, RootContent, Text } from 'mdast';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import { type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown';

const WORD = /[\p{L}\p{N}]/u;

/** Keeps `is_alert` and `a&b` as they are typed, so that a search for them finds them. */
const text: Handle = (node: Text, _, state, info) =>
  state
    .safe(node.value, info)
    .replace(/\\(.)/g, (escape, sign: string, at: number, all: string) => {
      const isInWord = WORD.test(all.charAt(at - 1)) && WORD.test(all.charAt(at + 2));
      const isPlainAmpersand = sign === '&' && !/^#?\w+;/.test(all.slice(at + 2, at + 34));
      return (sign === '_' && isInWord) || isPlainAmpersand ? sign : escape;
    });

const struckOut: Handle = (node: Delete, _, state, info) =>
  `~~${state.containerPhrasing(node, { ...info, before: '~', after: '~' })}~~`;

const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  extensions: [gfmTableToMarkdown({ tablePipeAlign: false })],
  unsafe: [{ character: '~', after: '~', inConstruct: 'phrasing' }],
  handlers: { text, delete: struckOut },
};

export function print(...children: RootContent[]): string {
  return toMarkdown({ type: 'root', children }, OPTIONS).trim();
}
