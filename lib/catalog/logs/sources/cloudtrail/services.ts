import type { KnownValue } from '../../../types';

const API_WORDS = ['api call', 'api activity', 'api event'];
/** Not for a service that writes logs of its own, where these could as well mean those. */
const LOOSE_WORDS = [...API_WORDS, 'activity', 'call', 'event', 'action', 'operation'];

const service =
  (words: readonly string[]) =>
  (host: string, label: string, ...names: string[]): KnownValue => ({
    value: `${host}.amazonaws.com`,
    label,
    aliases: names,
    phrases: names.flatMap((name) => words.map((word) => `${name} ${word}`)),
  });
const seenOnlyHere = service(LOOSE_WORDS);
const withOwnLogs = service(API_WORDS);

/** The values of `@eventSource`. */
export const services: KnownValue[] = [
  seenOnlyHere('iam', 'IAM', 'iam'),
  seenOnlyHere('sts', 'STS', 'sts'),
  withOwnLogs('s3', 'S3', 's3'),
  seenOnlyHere('ec2', 'EC2', 'ec2'),
  seenOnlyHere('kms', 'KMS', 'kms'),
  seenOnlyHere('secretsmanager', 'Secrets Manager', 'secrets manager', 'secretsmanager'),
  seenOnlyHere('ssm', 'Systems Manager', 'ssm', 'systems manager'),
  withOwnLogs('rds', 'RDS', 'rds'),
  seenOnlyHere('dynamodb', 'DynamoDB', 'dynamodb', 'dynamo'),
  withOwnLogs('lambda', 'Lambda', 'lambda'),
  seenOnlyHere('ecr', 'ECR', 'ecr'),
  seenOnlyHere('ecs', 'ECS', 'ecs'),
  withOwnLogs('eks', 'EKS', 'eks'),
  seenOnlyHere('cloudformation', 'CloudFormation', 'cloudformation'),
  withOwnLogs('route53', 'Route 53', 'route53', 'route 53'),
  withOwnLogs('cloudfront', 'CloudFront', 'cloudfront'),
  withOwnLogs('elasticloadbalancing', 'Elastic Load Balancing', 'elb'),
  seenOnlyHere('autoscaling', 'Auto Scaling', 'autoscaling', 'auto scaling'),
  withOwnLogs('sns', 'SNS', 'sns'),
  seenOnlyHere('sqs', 'SQS', 'sqs'),
  seenOnlyHere('ses', 'SES', 'ses'),
  seenOnlyHere('events', 'EventBridge', 'eventbridge'),
  seenOnlyHere('organizations', 'Organizations', 'aws organizations'),
  withOwnLogs('bedrock', 'Bedrock', 'bedrock'),
  withOwnLogs('guardduty', 'GuardDuty', 'guardduty'),
];
