import { source } from '../builders';

export const kubernetesAudit = source(
  'kubernetes.audit',
  'Kubernetes audit',
  'Requests to the Kubernetes API server, with who made them.',
  {
    synonyms: 'k8s audit, kube audit, kubernetes audit trail, eks audit',
    page: 'kubernetes_audit_logs',
  },
);
