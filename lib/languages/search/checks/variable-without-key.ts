import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { write } from './support/patterns';

export const variableWithoutKey: Check = {
  id: 'variable-without-key',
  severity: 'warning',
  summary: '`$name.value` stands alone, where it gives a value with no key.',
  docs: SEARCH_DOCS.variables,
  bad: 'source:shop $region.value',
  good: 'source:shop $region',
  *find({ clauses }) {
    for (const { field, leaf } of clauses) {
      const [, variable] =
        leaf.kind === 'variable' && !field ? (/^(\$.+)\.value$/.exec(leaf.text) ?? []) : [];
      if (!variable) continue;
      const message = `\`${variable}.value\` gives the value alone, which is then looked for in the message. \`${variable}\` gives \`key:value\`.`;
      yield { start: leaf.start, end: leaf.end, message, fix: write(leaf, variable) };
    }
  },
};
