import type { Concept } from '../../../types';
import { conceptsOf } from '../builders';
import { cloudtrail } from './source';

const { event } = conceptsOf(cloudtrail);

/** Changes to the services that watch an account. */
export const monitoringEvents: Concept[] = [
  event('StopLogging', 'stops of CloudTrail logging', {
    stop: 'cloudtrail logging, cloudtrail, trail logging, (logging), (trail)',
    disable: 'cloudtrail logging, cloudtrail, trail logging, (logging), (trail)',
  }),
  event('StartLogging', 'starts of CloudTrail logging', {
    start: 'cloudtrail logging, (logging)',
    enable: 'cloudtrail logging, (logging)',
  }),
  event('CreateTrail', 'trail creations', { create: 'cloudtrail trail, (trail)' }),
  event('DeleteTrail', 'trail deletions', { delete: 'cloudtrail trail, trail' }),
  event('UpdateTrail, PutEventSelectors', 'trail configuration changes', {
    update: 'cloudtrail trail, cloudtrail configuration, cloudtrail config, (trail)',
  }),
  event(
    'StopLogging, DeleteTrail, UpdateTrail, PutEventSelectors',
    'changes that can blind CloudTrail',
    { phrases: 'cloudtrail tampering, trail tampering, tamper with cloudtrail' },
  ),
  event('DeleteFlowLogs', 'flow log deletions', {
    delete: 'vpc flow log, flow log',
    disable: 'vpc flow log, flow log',
  }),
  event('DeleteLogGroup', 'log group deletions', { delete: 'cloudwatch log group, log group' }),
  event('DeleteAlarms', 'CloudWatch alarm deletions', { delete: 'cloudwatch alarm, (alarm)' }),
  event('DisableAlarmActions', 'silenced CloudWatch alarms', {
    disable: 'cloudwatch alarm, (alarm)',
  }),
  event('DeleteDetector', 'GuardDuty detector deletions', {
    delete: 'guardduty detector, (detector)',
    disable: 'guardduty',
    assumption: 'Suspending GuardDuty is a separate event, UpdateDetector.',
  }),
  event('DisableSecurityHub', 'deactivations of Security Hub', {
    disable: 'security hub, securityhub',
  }),
  event('StopConfigurationRecorder', 'stops of AWS Config recording', {
    stop: 'aws config, config recorder, configuration recorder',
    disable: 'aws config, config recorder, configuration recorder',
  }),
].flat();
