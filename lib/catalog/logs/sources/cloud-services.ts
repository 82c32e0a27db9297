import type { LogSource } from '../../types';
import { source } from './builders';

export const cloudServices: LogSource[] = [
  source('cloudfront', 'CloudFront', "Requests served by Amazon's CDN.", {
    synonyms: 'aws cloudfront, amazon cloudfront, cloud front',
    page: 'amazon_cloudfront',
  }),
  source('s3', 'Amazon S3', 'Server access logs of S3 buckets.', {
    synonyms: 'aws s3, s3 access logs',
    page: 'amazon_s3',
  }),
  source('rds', 'Amazon RDS', 'Logs of managed databases on RDS and Aurora.', {
    synonyms: 'aws rds, aurora',
    page: 'amazon_rds',
  }),
  source('apigateway', 'API Gateway', 'Access and execution logs of Amazon API Gateway.', {
    synonyms: 'aws api gateway, amazon api gateway, apigw',
    page: 'amazon_api_gateway',
    commonWord: true,
  }),
  source('route53', 'Route 53', 'DNS queries answered by Route 53 and its resolver.', {
    synonyms: 'aws route53, amazon route 53, r53',
    page: 'amazon_route53',
  }),
  source('cloudwatch', 'CloudWatch', 'CloudWatch log groups that no more specific source claims.', {
    synonyms: 'aws cloudwatch, cloud watch',
    page: 'amazon_web_services',
  }),
  source('eks', 'Amazon EKS', 'Control plane logs of EKS clusters.', {
    synonyms: 'aws eks, eks control plane',
    page: 'amazon_eks',
    commonWord: true,
  }),
  source('fargate', 'AWS Fargate', 'Logs of Fargate tasks forwarded from CloudWatch.', {
    synonyms: 'ecs fargate',
    page: 'ecs_fargate',
    commonWord: true,
  }),
  source('redshift', 'Amazon Redshift', 'Connection and user activity logs of Redshift.', {
    synonyms: 'aws redshift',
    page: 'amazon_redshift',
  }),
  source('sns', 'Amazon SNS', 'Delivery logs of SNS topics.', {
    synonyms: 'aws sns',
    page: 'amazon_sns',
  }),
  source('kinesis', 'Amazon Kinesis', 'Logs of Kinesis streams.', {
    synonyms: 'aws kinesis',
    page: 'amazon_kinesis',
  }),
  source('msk', 'Amazon MSK', "Broker logs of Amazon's managed Kafka.", {
    synonyms: 'aws msk',
    page: 'amazon_msk',
  }),
  source('docdb', 'Amazon DocumentDB', 'Audit and profiler logs of DocumentDB.', {
    synonyms: 'documentdb',
    page: 'amazon_documentdb',
  }),
  source('codebuild', 'AWS CodeBuild', 'Output of CodeBuild builds.', { page: 'amazon_codebuild' }),
  source('appsync', 'AWS AppSync', 'Request logs of AppSync GraphQL APIs.', {
    page: 'amazon_appsync',
  }),
  source('stepfunction', 'AWS Step Functions', 'Execution history of state machines.', {
    synonyms: 'step functions',
    page: 'amazon_step_functions',
  }),
  source('bedrock', 'Amazon Bedrock', 'Model invocation logs of Bedrock.', {
    synonyms: 'aws bedrock',
    page: 'amazon_bedrock',
  }),
  source('network-firewall', 'AWS Network Firewall', 'Alert and flow logs of Network Firewall.', {
    page: 'amazon_network_firewall',
  }),
  source('transitgateway', 'AWS Transit Gateway', 'Flow logs of transit gateways.', {
    synonyms: 'transit gateway',
    page: 'amazon_transit_gateway',
  }),
  source('azure.compute', 'Azure Compute', 'Activity on Azure virtual machines and disks.', {
    synonyms: 'azure vm, azure virtual machines',
    page: 'azure',
  }),
  source(
    'azure.network',
    'Azure Networking',
    'Activity on Azure networks and their security groups.',
    { synonyms: 'azure network', page: 'azure' },
  ),
  source('azure.web', 'Azure App Service', 'Logs of Azure web and function apps.', {
    synonyms: 'azure web app, azure functions',
    page: 'azure',
  }),
  source('azure.sql', 'Azure SQL', 'Activity on Azure SQL servers and databases.', {
    page: 'azure',
  }),
  source(
    'azure.containerservice',
    'Azure Kubernetes Service',
    'Control plane and audit logs of AKS clusters.',
    { synonyms: 'aks', page: 'azure', commonWord: true },
  ),
  source('gcp.gce.instance', 'Google Compute Engine', 'Logs of Compute Engine instances.', {
    synonyms: 'gce, compute engine',
    page: 'google_compute_engine',
  }),
  source('gcp.gcs.bucket', 'Google Cloud Storage', 'Audit logs of Cloud Storage buckets.', {
    synonyms: 'gcs, gcs bucket',
    page: 'google_cloud_storage',
  }),
  source('gcp.k8s.cluster', 'Google Kubernetes Engine', 'Audit logs of GKE clusters.', {
    synonyms: 'gke audit',
    page: 'gke',
  }),
  source('gcp.cloudsql.database', 'Google Cloud SQL', 'Logs of Cloud SQL databases.', {
    synonyms: 'cloud sql, cloudsql',
    page: 'google_cloudsql',
  }),
  source('gcp.cloud.function', 'Google Cloud Functions', 'Logs of Cloud Functions.', {
    synonyms: 'gcp cloud functions, gcp functions',
    page: 'google_cloud_functions',
  }),
  source('gcp.bigquery.project', 'BigQuery', 'Audit logs of BigQuery jobs.', {
    synonyms: 'google bigquery, big query',
    page: 'google_cloud_big_query',
  }),
];
