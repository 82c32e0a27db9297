import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { NAME, matchesOf, write } from './support/patterns';

const CALL = /(?<![^\s(!-])cidr\s*\((?<rest>[^()]*\)?)/dgi;
const AS_VALUE = new RegExp(String.raw`${NAME}:cidr\((?<blocks>[^()]+)\)`, 'dgi');

export const lowercaseCidr: Check = {
  id: 'lowercase-cidr',
  severity: 'warning',
  summary: '`CIDR()` is written in another case, with a space, or as a value.',
  docs: SEARCH_DOCS.cidr,
  bad: 'cidr(@network.client.ip,10.0.0.0/8)',
  good: 'CIDR(@network.client.ip,10.0.0.0/8)',
  *find(query) {
    for (const found of matchesOf(query, AS_VALUE)) {
      const { name = '', blocks = '' } = found.groups;
      const message =
        '`CIDR()` is a clause of its own, and takes the attribute as its first argument.';
      yield {
        ...found,
        message,
        fix: write(found, `CIDR(${blocks.startsWith('@') ? '' : `${name},`}${blocks})`),
      };
    }
    for (const found of matchesOf(query, CALL)) {
      if (found.text.startsWith('CIDR(')) continue;
      const span = { start: found.start, end: found.start + found.text.indexOf('(') };
      const message =
        'Only `CIDR(`, in capitals and with no space, is the function. This is searched for as text.';
      yield { ...span, message, fix: write(span, 'CIDR'), covers: found };
    }
  },
};
