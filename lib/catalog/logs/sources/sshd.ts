import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source, values } from './builders';

const sshd = source('sshd', 'OpenSSH', 'Logins and sessions of the SSH server.', {
  synonyms: 'ssh, ssh server, ssh daemon',
  page: 'ssh_check',
});
const attribute = attributesOf(sshd);
const { event, search } = conceptsOf(sshd, '@system.action');

export const sshdRows: Partial<CatalogRows> = {
  sources: [sshd],
  attributes: [
    attribute(
      '@system.action',
      'sshd or WAF action',
      'What sshd did, such as Accepted or Failed, or the verdict of AWS WAF.',
      { sources: [sshd.id, 'waf'] },
    ),
    attribute('@system.user', 'SSH user', 'The account that the client tried to log in to.', {
      synonyms: 'ssh username',
    }),
    attribute(
      '@system.type',
      'SSH authentication method',
      'How the client authenticated, or why it disconnected.',
      { values: values('password, publickey') },
    ),
  ],
  concepts: [
    event('Failed', 'failed SSH logins', {
      phrases:
        'failed ssh login, failed ssh attempt, ssh login failure, ssh authentication failure, (failed login), (failed password), (failed)',
      assumption:
        'Datadog\'s sshd pipeline marks wrong passwords for existing accounts as Failed; unknown accounts are "Invalid user".',
    }),
    event('Accepted', 'successful SSH logins', {
      phrases:
        'successful ssh login, accepted ssh login, (successful login), (successful), (accepted)',
    }),
    event('Accepted, Failed', 'SSH login attempts', {
      phrases: 'ssh login, ssh login attempt, (login)',
    }),
    search('"Invalid user"', 'SSH attempts on unknown accounts', {
      phrases: 'invalid ssh user, (invalid user), (unknown user)',
    }),
    search('@system.user:root', 'SSH activity for root', { phrases: '(root), (root user)' }),
  ].flat(),
};
