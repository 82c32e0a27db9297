import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source, values } from './builders';

const guardduty = source('guardduty', 'GuardDuty', 'Threat findings from Amazon GuardDuty.', {
  synonyms: 'guard duty, aws guardduty, amazon guardduty, guardduty finding, guardduty alert',
  page: 'amazon_guardduty',
});
const attribute = attributesOf(guardduty);
const { event, search } = conceptsOf(guardduty);

export const guarddutyRows: Partial<CatalogRows> = {
  sources: [guardduty],
  attributes: [
    attribute(
      '@detail.severity',
      'GuardDuty severity',
      'A score from 1 to 10: medium from 4, high from 7 and critical from 9.',
      { synonyms: 'finding severity', type: 'number' },
    ),
    attribute(
      '@detail.resource.accessKeyDetails.userName',
      'GuardDuty principal',
      'The IAM user or role that a finding is about.',
    ),
    attribute(
      '@detail.service.resourceRole',
      'GuardDuty resource role',
      'Whether the resource was the attacker or the victim.',
      { values: values('ACTOR, TARGET') },
    ),
  ],
  concepts: [
    search('@detail.severity:>=9', 'critical GuardDuty findings', {
      phrases: '(critical severity), (critical finding), (critical)',
    }),
    search('@detail.severity:>=7', 'GuardDuty findings of high severity or above', {
      phrases: '(high severity), (high severity finding), (severe)',
    }),
    search('@detail.severity:(>=4 <7)', 'GuardDuty findings of medium severity', {
      phrases: '(medium severity), (medium severity finding)',
    }),
    search('@detail.severity:<4', 'GuardDuty findings of low severity', {
      phrases: '(low severity), (low severity finding)',
    }),
    event('CryptoCurrency*', 'cryptocurrency mining findings', {
      phrases: '(crypto mining), (cryptomining), (cryptocurrency), (bitcoin)',
    }),
    event('*BruteForce*', 'brute force findings', { phrases: '(brute force), (bruteforce)' }),
    event('*SSHBruteForce', 'SSH brute force findings', { phrases: '(ssh brute force)' }),
    event('Recon*', 'reconnaissance findings', { phrases: '(recon), (reconnaissance)' }),
    event('*Portscan', 'port scan findings', { phrases: '(port scan), (portscan)' }),
    event('*PortProbe*', 'port probe findings', { phrases: '(port probe)' }),
    event('Backdoor*', 'backdoor findings', { phrases: '(backdoor)' }),
    event('Trojan*', 'trojan findings', { phrases: '(trojan)' }),
    event('UnauthorizedAccess*', 'unauthorized access findings', {
      phrases: '(unauthorized access)',
    }),
    event('*CredentialExfiltration*', 'credential exfiltration findings', {
      phrases: '(credential exfiltration), (stolen credentials)',
    }),
    event('*RootCredentialUsage', 'root credential findings', {
      phrases: '(root credential usage)',
    }),
  ].flat(),
};
