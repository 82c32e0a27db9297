import type { LogSource } from '../../types';
import { docsPage, source } from './builders';

export const platforms: LogSource[] = [
  source(
    'kubernetes',
    'Kubernetes',
    'Container logs that the Agent collects in a cluster and assigns no other source.',
    {
      synonyms: 'k8s, kube',
      supersededBy: ['kube_', 'pod_name', 'container_name'],
      docs: docsPage('containers/kubernetes/log'),
    },
  ),
  source(
    'kube-apiserver',
    'Kubernetes API server',
    'Logs of the API server process, apart from its audit trail.',
    { synonyms: 'kube api server, apiserver', page: 'kube_apiserver_metrics' },
  ),
  source(
    'kube_scheduler',
    'Kubernetes scheduler',
    'Logs of the process that places pods on nodes.',
    { synonyms: 'k8s scheduler' },
  ),
  source(
    'kube-controller-manager',
    'Kubernetes controller manager',
    'Logs of the built-in controllers.',
    { page: 'kube_controller_manager' },
  ),
  source('docker', 'Docker', 'Logs of the Docker daemon, and of containers with no other source.', {
    synonyms: 'dockerd',
    supersededBy: ['container_', 'image_'],
    docs: docsPage('containers/docker/log'),
  }),
  source('karpenter', 'Karpenter', 'Logs of the Karpenter node autoscaler.'),
  source('keda', 'KEDA', 'Logs of the event-driven autoscaler.'),
  source('calico', 'Calico', 'Logs of Calico networking.'),
  source('argocd', 'Argo CD', "Logs of Argo CD's controllers and server."),
  source('argo_workflows', 'Argo Workflows', 'Logs of the Argo workflow controller.'),
  source('fluxcd', 'Flux CD', "Logs of Flux's controllers."),
  source('velero', 'Velero', 'Logs of cluster backups and restores.'),
  source('consul', 'Consul', 'Agent logs of HashiCorp Consul.', { synonyms: 'hashicorp consul' }),
  source('harbor', 'Harbor', 'Logs of the Harbor image registry.', { commonWord: true }),
  source('jenkins', 'Jenkins', 'Controller and build logs of Jenkins.'),
  source('gitlab', 'GitLab', 'Application and API logs of a GitLab server.'),
  source('gitlab-runner', 'GitLab Runner', "Logs of GitLab's CI runners.", {
    page: 'gitlab_runner',
  }),
  source('journald', 'journald', 'Entries of the systemd journal.', {
    synonyms: 'systemd journal',
  }),
  source('agent', 'Datadog Agent', "The Datadog Agent's own logs.", {
    synonyms: 'dd agent',
    docs: docsPage('agent/configuration/agent-log-files'),
    commonWord: true,
  }),
];
