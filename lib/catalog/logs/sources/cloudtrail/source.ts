import { source } from '../builders';

export const cloudtrail = source(
  'cloudtrail',
  'CloudTrail',
  'API calls and console sign-ins in AWS accounts.',
  {
    synonyms:
      'aws cloudtrail, cloud trail, aws, aws audit, aws audit trail, aws api call, aws api activity, aws activity',
    page: 'amazon_cloudtrail',
  },
);
