import { Catalog } from '../catalog';
import { applicationAttributes } from './application';
import { conceptRows } from './concepts';
import { geographyAttributes } from './geography';
import { httpAttributes } from './http';
import { networkAttributes } from './network';
import { reservedAttributes } from './reserved';
import { sourceRows } from './sources';
import { commonTags } from './tags';

/** Where two rows fit a question equally well, the earlier one wins. */
export const logCatalog = new Catalog([
  { attributes: reservedAttributes },
  { attributes: commonTags },
  { attributes: httpAttributes },
  { attributes: applicationAttributes },
  { attributes: networkAttributes },
  { attributes: geographyAttributes },
  conceptRows,
  ...sourceRows,
]);
