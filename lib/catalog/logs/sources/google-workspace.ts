import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source } from './builders';

const googleWorkspace = source(
  'gsuite',
  'Google Workspace',
  'Login, admin and Drive audit records of Google Workspace.',
  { synonyms: 'g suite, google apps, gworkspace' },
);
const attribute = attributesOf(googleWorkspace);
const { event } = conceptsOf(googleWorkspace);

export const googleWorkspaceRows: Partial<CatalogRows> = {
  sources: [googleWorkspace],
  attributes: [
    attribute(
      '@event.parameters.ROLE_NAME',
      'Google Workspace role',
      'The admin role that was created or assigned.',
    ),
  ],
  concepts: [
    event('login_failure', 'failed Google Workspace logins', {
      phrases: '(failed login), (login failure), (failed sign in)',
    }),
    event('login_success', 'successful Google Workspace logins', {
      phrases: '(successful login), (successful sign in)',
    }),
    event('login_success, login_failure', 'Google Workspace login attempts', {
      phrases: '(login), (sign in)',
    }),
    event('suspicious_login', 'logins that Google found suspicious', {
      phrases: '(suspicious login)',
    }),
    event('2sv_disable', 'deactivations of 2-step verification', {
      disable: '2 step verification, 2sv, (2fa), (mfa)',
    }),
    event('CREATE_USER', 'Google Workspace user creations', { create: '(user), (account)' }),
    event('DELETE_USER', 'Google Workspace user deletions', { delete: '(user), (account)' }),
    event('SUSPEND_USER', 'Google Workspace user suspensions', { suspend: '(user), (account)' }),
    event('ASSIGN_ROLE', 'Google Workspace role assignments', { grant: '(admin role), (role)' }),
    event('email_forwarding_out_of_domain', 'mail forwarding to another domain', {
      phrases: '(email forwarding), (mail forwarding)',
    }),
    event('download', 'Google Drive downloads', {
      phrases: 'google drive download, (drive download), (file download), (download)',
    }),
  ].flat(),
};
