import { matchesEverything } from './matches-everything';
import type { CheckStages } from './support/check';

export const SEARCH_CHECKS: CheckStages = { form: [], clause: [], logic: [matchesEverything] };
