import type { Attribute } from '../../../types';
import { attributesOf, values } from '../builders';
import { kubernetesAudit } from './source';

const attribute = attributesOf(kubernetesAudit);

export const attributes: Attribute[] = [
  attribute(
    '@objectRef.resource',
    'Kubernetes resource type',
    'The kind of object requested, in lower case and plural.',
    {
      synonyms: 'k8s resource type',
      values: values(
        'pods, secrets, configmaps, deployments, daemonsets, statefulsets, services, namespaces, nodes, jobs, cronjobs, serviceaccounts, roles, rolebindings, clusterroles, clusterrolebindings, ingresses',
      ),
    },
  ),
  attribute(
    '@objectRef.subresource',
    'Kubernetes subresource',
    'The part of the object requested.',
    {
      synonyms: 'subresource',
      values: values('exec, attach, portforward, log, eviction, scale, status, token'),
    },
  ),
  attribute('@objectRef.name', 'Kubernetes object name', 'The name of the object requested.', {
    synonyms: 'k8s object name',
  }),
  attribute(
    '@objectRef.namespace',
    'audited namespace',
    'The namespace of the object requested. The kube_namespace tag says where the log came from instead.',
    { synonyms: 'object namespace, target namespace', contextSynonyms: 'namespace' },
  ),
  attribute(
    '@objectRef.apiGroup',
    'Kubernetes API group',
    'The API group of the object requested.',
    { synonyms: 'api group' },
  ),
  attribute(
    '@requestObject.kind',
    'submitted object kind',
    "The kind written in the request's body, such as ClusterRoleBinding.",
  ),
  attribute('@requestObject.roleRef.name', 'bound role', 'The role that a binding grants.'),
  attribute(
    '@requestObject.spec.type',
    'submitted service type',
    'How a submitted Service is exposed.',
    { values: values('ClusterIP, NodePort, LoadBalancer, ExternalName') },
  ),
  attribute(
    '@requestObject.spec.hostNetwork',
    'host network flag',
    "Whether a submitted pod shares its node's network.",
    { type: 'boolean' },
  ),
  attribute(
    '@requestObject.spec.containers.securityContext.privileged',
    'privileged container flag',
    'Whether a container of a submitted pod is privileged.',
    { type: 'boolean', multiValued: true },
  ),
  attribute(
    '@responseStatus.reason',
    'Kubernetes refusal reason',
    'Why the API server turned a request down.',
    { values: values('Forbidden, Unauthorized, NotFound, AlreadyExists, Conflict, Invalid') },
  ),
  attribute('@auditID', 'Kubernetes audit ID', 'Ties together the stages of one request.'),
];
