import type { Catalog } from '@/lib/catalog/catalog';
import { SEARCH_CHECKS } from '../search/checks';
import { runChecks } from '../search/checks/support/run';
import { complete } from '../search/editor/complete';
import { highlight } from '../search/editor/highlight';
import { hover } from '../search/editor/hover';
import { match } from '../search/reading/match';
import { read } from '../search/reading/read';
import type { Language } from '../types';

export function createLogsLanguage(catalog: Catalog): Required<Language> {
  return {
    id: 'logs',
    label: 'Log Search',
    check: (text) => runChecks(SEARCH_CHECKS, text, catalog),
    read: (text) => read(text, catalog),
    highlight,
    complete: (text, position) => complete(text, position, catalog),
    hover: (text, position) => hover(text, position, catalog),
    match: (text, event) => match(text, event, catalog),
  };
}
