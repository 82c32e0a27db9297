import type { Concept } from '../../../types';
import { conceptsOf } from '../builders';
import { cloudtrail } from './source';

const { event } = conceptsOf(cloudtrail);

export const storageEvents: Concept[] = [
  event('CreateBucket', 'S3 bucket creations', { create: 's3 bucket, bucket' }),
  event('DeleteBucket', 'S3 bucket deletions', { delete: 's3 bucket, bucket' }),
  event('ListBuckets', 'S3 bucket listings', { list: 's3 bucket, bucket' }),
  event('PutBucketPolicy', 'bucket policy changes', {
    update: 's3 bucket policy, bucket policy, s3 policy',
    create: 's3 bucket policy, bucket policy',
  }),
  event('DeleteBucketPolicy', 'bucket policy deletions', {
    delete: 's3 bucket policy, bucket policy, s3 policy',
  }),
  event('PutBucketAcl', 'bucket ACL changes', { update: 's3 bucket acl, bucket acl, s3 acl' }),
  event('PutBucketPublicAccessBlock', "changes to a bucket's public access block", {
    update: 's3 public access block, public access block',
  }),
  event(
    'DeleteBucketPublicAccessBlock, DeleteAccountPublicAccessBlock',
    'removals of an S3 public access block',
    {
      delete: 's3 public access block, public access block',
      disable: 'public access block, block public access',
    },
  ),
  event('PutBucketVersioning', 'bucket versioning changes', {
    update: 's3 bucket versioning, bucket versioning',
  }),
  event('PutBucketLifecycle', 'bucket lifecycle changes', {
    update: 's3 lifecycle rule, bucket lifecycle, bucket lifecycle rule',
  }),
  event('PutBucketLogging', 'bucket logging changes', {
    update: 's3 bucket logging, bucket logging',
  }),
  event('DeleteBucketEncryption', 'bucket encryption removals', {
    delete: 's3 bucket encryption, bucket encryption',
    disable: 's3 bucket encryption, bucket encryption',
  }),
  event('GetObject', 'S3 object reads', {
    read: 's3 object, s3 file, object from s3, file from s3, (object)',
    phrases: 's3 download',
    assumption: 'The trail records S3 data events, which are off by default.',
  }),
  event('PutObject', 'S3 object uploads', {
    write: 's3 object, s3 file, object to s3, file to s3, (object)',
    phrases: 's3 upload, upload to s3',
    assumption: 'The trail records S3 data events, which are off by default.',
  }),
  event('DeleteObject, DeleteObjects', 'S3 object deletions', {
    delete: 's3 object, s3 file, object from s3, file from s3, (object)',
    assumption: 'The trail records S3 data events, which are off by default.',
  }),

  event('CreateVolume', 'EBS volume creations', { create: 'ebs volume, (volume)' }),
  event('DeleteVolume', 'EBS volume deletions', { delete: 'ebs volume, (volume)' }),
  event('AttachVolume', 'EBS volume attachments', { attach: 'ebs volume, (volume)' }),
  event('DetachVolume', 'EBS volume detachments', { detach: 'ebs volume, (volume)' }),
  event('CreateSnapshot', 'EBS snapshot creations', {
    create: 'ebs snapshot, ec2 snapshot, (snapshot)',
  }),
  event('DeleteSnapshot', 'EBS snapshot deletions', {
    delete: 'ebs snapshot, ec2 snapshot, (snapshot)',
  }),
  event('ModifySnapshotAttribute', 'changes to who can use an EBS snapshot', {
    update: 'snapshot attribute, snapshot permission',
    phrases: 'ebs snapshot shared, shared ebs snapshot, (snapshot shared), (shared snapshot)',
  }),
  event('DisableEbsEncryptionByDefault', 'deactivations of default EBS encryption', {
    disable: 'ebs encryption, default ebs encryption',
  }),
].flat();
