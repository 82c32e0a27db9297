import type { CatalogRows } from '../../../types';
import { administration } from './administration';
import { attributes } from './attributes';
import { signIns } from './sign-ins';
import { okta } from './source';

export const oktaRows: Partial<CatalogRows> = {
  sources: [okta],
  attributes,
  concepts: [administration, signIns].flat(),
};
