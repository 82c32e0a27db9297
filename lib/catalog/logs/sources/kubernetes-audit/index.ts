import type { CatalogRows } from '../../../types';
import { attributes } from './attributes';
import { requests } from './requests';
import { sensitiveRequests } from './sensitive';
import { kubernetesAudit } from './source';

export const kubernetesAuditRows: Partial<CatalogRows> = {
  sources: [kubernetesAudit],
  attributes,
  concepts: [requests, sensitiveRequests].flat(),
};
