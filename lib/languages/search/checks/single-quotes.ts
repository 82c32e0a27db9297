import { replacing } from '../../fixes';
import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { print } from '../print';
import type { Check } from './support/check';
import { matchesOf } from './support/patterns';

const QUOTATION =
  /(?<![^\s:(,!-])['‘’`](?<inside>(?:[^'‘’`]|(?<=\w)['’](?=\w))*)['‘’`](?![^\s),])/dg;

export const singleQuotes: Check = {
  id: 'single-quotes',
  severity: 'warning',
  summary: 'Single quotes and backticks do not group words.',
  docs: SEARCH_DOCS.escaping,
  bad: "@job:'Nightly sync'",
  good: '@job:"Nightly sync"',
  *find(query) {
    for (const found of matchesOf(query, QUOTATION)) {
      const message =
        'Only double quotes group words. These marks are searched for as ordinary characters.';
      const phrase = print(build.phrase(found.groups.inside ?? ''));
      yield { ...found, message, fix: replacing('Use double quotes', found, phrase) };
    }
  },
};
