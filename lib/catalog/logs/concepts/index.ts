import type { CatalogRows } from '../../types';
import { kindConcepts } from './kinds';
import { networkConcepts } from './networks';
import { outcomeConcepts } from './outcomes';
import { requestConcepts } from './requests';
import { symptomConcepts } from './symptoms';
import { vagueTerms } from './vague-terms';

/** What people ask for by name in the logs of any source. */
export const conceptRows: Partial<CatalogRows> = {
  concepts: [
    outcomeConcepts,
    requestConcepts,
    networkConcepts,
    kindConcepts,
    symptomConcepts,
  ].flat(),
  vagueTerms,
};
