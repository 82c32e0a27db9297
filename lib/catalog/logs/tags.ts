import type { Attribute } from '../types';
import { distinctive, DOCS, plain, row } from './rows';

const kubernetes = (name: string, noun: string, description: string, ...others: string[]) =>
  row(name, `Kubernetes ${noun}`, description, {
    docs: DOCS.kubernetesTags,
    synonyms: [noun, ...others].flatMap((word) => [
      word,
      `k8s ${word}`,
      `kube ${word}`,
      `kubernetes ${word}`,
    ]),
  });

const container = { docs: DOCS.containerTags };

export const commonTags: Attribute[] = [
  row('env', 'environment', 'The stage of deployment, such as production or staging.', {
    docs: DOCS.unifiedTags,
    mistakenNames: ['environment'],
    values: [
      {
        value: 'prod',
        label: 'production',
        phrases: ['prod', 'production'],
        spellings: ['production'],
      },
      { value: 'staging', phrases: ['staging'], aliases: ['stage'] },
      { value: 'development', phrases: ['development'], spellings: ['dev'] },
      ...distinctive('dev', 'qa', 'uat', 'sandbox', 'preprod', 'stg', 'prd'),
      { value: 'test', phrases: ['in test'] },
      ...plain('local', 'demo', 'canary'),
    ],
  }),
  row('version', 'version', 'The release of the service that wrote the log.', {
    docs: DOCS.unifiedTags,
    synonyms: ['release', 'build', 'ver', 'app version', 'service version'],
    shapes: ['version'],
  }),
  row('team', 'team', 'The team that owns the service or host.', {
    synonyms: ['squad', 'owned by', 'owned by team'],
    multiValued: true,
  }),
  row('region', 'region', 'The cloud region of the host or resource.', {
    synonyms: ['cloud region', 'aws region'],
    shapes: ['region'],
  }),
  row('availability-zone', 'availability zone', 'The cloud zone of the host.', {
    synonyms: ['az', 'zone'],
    shapes: ['zone'],
  }),
  row('datacenter', 'datacenter', 'The site of the host, where a team tags it.', {
    synonyms: ['data center', 'dc'],
  }),
  row('instance-type', 'instance type', 'The size of the cloud machine.'),
  row('cloud_provider', 'cloud provider', 'The cloud that the host runs in.', {
    values: plain('aws', 'gcp', 'azure'),
  }),
  row('aws_account', 'AWS account', 'The number of the AWS account that the log came from.', {
    synonyms: ['aws account id'],
  }),
  row('project_id', 'Google Cloud project', 'The Google Cloud project that the log came from.', {
    synonyms: ['gcp project'],
  }),
  row('index', 'index', 'The log index that holds the log.', { synonyms: ['log index'] }),
  row('filename', 'log file', 'The file that the Agent read the log from.', {
    synonyms: ['file name'],
  }),
  row('tags', 'tag', 'Any whole tag. Use it for tags that have no key.', {
    multiValued: true,
    synonyms: ['tagged'],
  }),

  kubernetes('kube_namespace', 'namespace', 'The namespace of the pod.', 'ns'),
  kubernetes('pod_name', 'pod', 'The pod that wrote the log.'),
  kubernetes('kube_cluster_name', 'cluster', 'The cluster that the pod runs in.'),
  kubernetes('kube_deployment', 'deployment', 'The Deployment that owns the pod.'),
  kubernetes(
    'kube_stateful_set',
    'StatefulSet',
    'The StatefulSet that owns the pod.',
    'stateful set',
  ),
  kubernetes('kube_daemon_set', 'DaemonSet', 'The DaemonSet that owns the pod.', 'daemon set'),
  kubernetes('kube_replica_set', 'ReplicaSet', 'The ReplicaSet that owns the pod.', 'replica set'),
  kubernetes('kube_cronjob', 'CronJob', 'The CronJob that started the pod.', 'cron job'),
  row('kube_job', 'Kubernetes Job', 'The Job that owns the pod.', {
    docs: DOCS.kubernetesTags,
    synonyms: ['k8s job'],
  }),
  row('kube_node', 'Kubernetes node', 'The node that the pod runs on.', {
    docs: DOCS.kubernetesTags,
    synonyms: ['k8s node'],
  }),
  row('kube_service', 'Kubernetes Service', 'A Service that routes to the pod.', {
    docs: DOCS.kubernetesTags,
    synonyms: ['k8s service'],
    multiValued: true,
  }),
  row('kube_container_name', 'Kubernetes container', 'The name of the container in its pod spec.', {
    docs: DOCS.kubernetesTags,
    synonyms: ['k8s container'],
  }),

  row('container_name', 'container', 'The name that the runtime gives the container.', {
    ...container,
    synonyms: ['docker container', 'sidecar'],
  }),
  row('container_id', 'container ID', 'The ID that the runtime gives the container.', container),
  row('image_name', 'image', 'The image of the container, without its tag.', {
    ...container,
    synonyms: ['container image', 'docker image'],
  }),
  row(
    'short_image',
    'short image name',
    'The image of the container, without its registry or tag.',
    container,
  ),
  row('image_tag', 'image tag', 'The tag of the image that the container runs.', {
    ...container,
    contextSynonyms: ['tag'],
    cues: ['image'],
  }),
  row('ecs_cluster_name', 'ECS cluster', 'The ECS cluster that runs the task.', container),
  row('task_family', 'ECS task family', 'The task definition, without its revision.', {
    ...container,
    synonyms: ['task family', 'ecs task'],
  }),
];
