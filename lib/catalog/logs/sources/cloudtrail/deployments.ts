import type { Concept } from '../../../types';
import { conceptsOf } from '../builders';
import { cloudtrail } from './source';

const { event, search } = conceptsOf(cloudtrail);

export const deploymentEvents: Concept[] = [
  event('PutImage', 'image pushes to ECR', {
    write: 'ecr image, image to ecr, (image), (container image)',
    phrases: 'ecr push, image pushed to ecr',
  }),
  event('BatchGetImage', 'image pulls from ECR', {
    read: 'ecr image, image from ecr, (container image)',
    phrases: 'ecr pull, image pulled from ecr',
  }),
  event('BatchDeleteImage', 'ECR image deletions', {
    delete: 'ecr image, image from ecr, (container image)',
  }),
  search('@evt.name:CreateRepository @eventSource:ecr.amazonaws.com', 'ECR repository creations', {
    create: 'ecr repository, ecr repo',
  }),
  search('@evt.name:DeleteRepository @eventSource:ecr.amazonaws.com', 'ECR repository deletions', {
    delete: 'ecr repository, ecr repo',
  }),
  search('@evt.name:CreateCluster @eventSource:ecs.amazonaws.com', 'ECS cluster creations', {
    create: 'ecs cluster',
  }),
  search('@evt.name:DeleteCluster @eventSource:ecs.amazonaws.com', 'ECS cluster deletions', {
    delete: 'ecs cluster',
  }),
  search('@evt.name:UpdateService @eventSource:ecs.amazonaws.com', 'ECS service updates', {
    update: 'ecs service',
    phrases: 'ecs deployment',
  }),
  search('@evt.name:DeleteService @eventSource:ecs.amazonaws.com', 'ECS service deletions', {
    delete: 'ecs service',
  }),
  event('RegisterTaskDefinition', 'ECS task definition registrations', {
    create: 'ecs task definition, task definition',
  }),
  event('RunTask', 'ECS task launches', { launch: 'ecs task' }),
  event('StopTask', 'requests to stop an ECS task', {
    stop: 'ecs task',
    assumption: 'Tasks that exit by themselves are not API calls, so they are not included.',
  }),
  event('ExecuteCommand', 'commands run in ECS containers', {
    exec: 'ecs container, ecs task',
    phrases: 'ecs exec',
  }),
  search('@evt.name:CreateCluster @eventSource:eks.amazonaws.com', 'EKS cluster creations', {
    create: 'eks cluster',
  }),
  search('@evt.name:DeleteCluster @eventSource:eks.amazonaws.com', 'EKS cluster deletions', {
    delete: 'eks cluster',
  }),
  event('DeleteNodegroup', 'EKS node group deletions', {
    delete: 'eks node group, eks nodegroup, (node group)',
  }),
  event('CreateStack', 'CloudFormation stack creations', {
    create: 'cloudformation stack, cfn stack, (stack)',
  }),
  event('UpdateStack, ExecuteChangeSet', 'CloudFormation stack updates', {
    update: 'cloudformation stack, cfn stack, (stack)',
  }),
  event('DeleteStack', 'CloudFormation stack deletions', {
    delete: 'cloudformation stack, cfn stack, (stack)',
  }),
  event('DeleteQueue', 'SQS queue deletions', { delete: 'sqs queue, (queue)' }),
  event('DeleteTopic', 'SNS topic deletions', { delete: 'sns topic, (topic)' }),
].flat();
