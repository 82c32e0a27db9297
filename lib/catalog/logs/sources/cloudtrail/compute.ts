import type { Concept } from '../../../types';
import { conceptsOf } from '../builders';
import { cloudtrail } from './source';

const { event } = conceptsOf(cloudtrail);

export const computeEvents: Concept[] = [
  event('RunInstances', 'EC2 instance launches', { launch: 'ec2 instance, ec2, (instance)' }),
  event('TerminateInstances', 'EC2 instance terminations', {
    terminate: 'ec2 instance, ec2, (instance)',
    phrases: 'instance termination, terminated instance',
  }),
  event('StopInstances', 'EC2 instance stops', { stop: 'ec2 instance, ec2, (instance)' }),
  event('StartInstances', 'EC2 instance starts', {
    start: 'ec2 instance, ec2, (instance)',
    assumption: 'This is a stopped instance starting again; a new instance is RunInstances.',
  }),
  event('RebootInstances', 'EC2 instance reboots', { restart: 'ec2 instance, ec2, (instance)' }),
  event('ModifyInstanceAttribute', 'EC2 instance changes', {
    update: 'ec2 instance, instance attribute, (instance)',
  }),
  event('DescribeInstances', 'EC2 instance listings', { list: 'ec2 instance, (instance)' }),
  event('CreateKeyPair, ImportKeyPair', 'EC2 key pair creations', {
    create: 'ec2 key pair, (key pair)',
  }),
  event('DeleteKeyPair', 'EC2 key pair deletions', { delete: 'ec2 key pair, (key pair)' }),
  event('GetPasswordData', "reads of a Windows instance's password", {
    read: 'ec2 password, (password data)',
  }),
  event('CreateImage', 'AMI creations', { create: 'ami, machine image' }),
  event('DeregisterImage', 'AMI deregistrations', {
    delete: 'ami, machine image',
    phrases: 'deregistered ami, ami deregistered',
  }),
  event('ModifyImageAttribute', 'changes to who can use an AMI', {
    update: 'ami permission, ami attribute',
    phrases: 'ami shared, shared ami',
  }),
  event('UpdateAutoScalingGroup', 'Auto Scaling group changes', {
    update: 'auto scaling group, autoscaling group, asg',
  }),
  event('DeleteAutoScalingGroup', 'Auto Scaling group deletions', {
    delete: 'auto scaling group, autoscaling group, asg',
  }),
  event('StartSession', 'Session Manager sessions', {
    start: 'ssm session, session manager session',
    phrases: 'ssm session, session manager session',
  }),
  event('SendCommand', 'commands sent through Systems Manager', {
    phrases: 'ssm command, ssm run command, ssm send command',
  }),

  event('CreateFunction20150331', 'Lambda function creations', {
    create: 'lambda function, (lambda), (function)',
  }),
  event('DeleteFunction20150331', 'Lambda function deletions', {
    delete: 'lambda function, lambda, (function)',
  }),
  event('UpdateFunctionCode*', 'Lambda code updates', {
    update: 'lambda code, lambda function code, (function code)',
  }),
  event('UpdateFunctionConfiguration*', 'Lambda configuration changes', {
    update:
      'lambda configuration, lambda config, lambda function configuration, (function configuration)',
  }),
  event('UpdateFunctionCode*, UpdateFunctionConfiguration*', 'Lambda function changes', {
    update: 'lambda function, (lambda), (function)',
  }),
  event('InvokeModel*', 'Bedrock model invocations', { invoke: 'bedrock model, (model)' }),
].flat();
