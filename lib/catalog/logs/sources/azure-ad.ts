import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source, values } from './builders';

const azureAd = source(
  'azure.activedirectory',
  'Microsoft Entra ID',
  'Sign-in and audit logs of Entra ID, formerly Azure Active Directory.',
  {
    synonyms: 'azure ad, azure active directory, entra, entra id, aad',
    page: 'azure_active_directory',
  },
);
const attribute = attributesOf(azureAd);
const { event, search } = conceptsOf(azureAd);

export const azureAdRows: Partial<CatalogRows> = {
  sources: [azureAd],
  attributes: [
    attribute(
      '@properties.appDisplayName',
      'Entra application',
      'The application that the user signed in to.',
      { synonyms: 'azure ad application' },
    ),
    attribute(
      '@properties.clientAppUsed',
      'Entra client app',
      'The kind of client that signed in, such as Browser.',
    ),
    attribute(
      '@properties.authenticationRequirement',
      'Entra authentication requirement',
      'The strongest authentication that the sign-in needed.',
      { values: values('singleFactorAuthentication, multiFactorAuthentication') },
    ),
    attribute(
      '@properties.status.errorCode',
      'Entra sign-in error code',
      'Why a sign-in failed, or 0 if it succeeded.',
      { synonyms: 'aadsts code' },
    ),
    attribute(
      '@properties.riskLevel',
      'Entra risk level',
      'How likely it is that the user is compromised.',
      { values: values('none, low, medium, high, hidden') },
    ),
    attribute('@properties.riskState', 'Entra risk state', 'Where the handling of a risk stands.', {
      values: values('atRisk, confirmedCompromised, confirmedSafe, remediated, dismissed'),
    }),
  ],
  concepts: [
    search('@evt.category:SignInLogs', 'Entra ID sign-ins', {
      phrases: '(login), (sign in), (signin)',
    }),
    search('@evt.category:SignInLogs @evt.outcome:failure', 'failed Entra ID sign-ins', {
      phrases: '(failed login), (failed sign in), (login failure), (sign in failure)',
    }),
    search('@evt.category:SignInLogs @evt.outcome:success', 'successful Entra ID sign-ins', {
      phrases: '(successful login), (successful sign in)',
    }),
    search(
      '@properties.authenticationRequirement:singleFactorAuthentication',
      'sign-ins that needed no MFA',
      { phrases: '(without mfa), (no mfa), (single factor)' },
    ),
    event('"Risky user"', 'users that Entra ID rates as risky', { phrases: '(risky user)' }),
    event('"Add user"', 'Entra ID user creations', { create: '(user), (account)' }),
    event('"Delete user"', 'Entra ID user deletions', { delete: '(user), (account)' }),
    event('"Add member to role"', 'Entra ID role assignments', {
      grant: '(role), (admin role)',
      phrases: '(member added to a role), (user added to a role)',
    }),
    event('"Add service principal"', 'service principal creations', {
      create: 'service principal',
    }),
    event('"Consent to application"', 'consents given to an application', {
      phrases: '(app consent), (application consent), (consent)',
    }),
    event('"Invite external user"', 'guest invitations', {
      phrases:
        '(guest invite), (guest invitation), (invite external user), (external user invited)',
    }),
  ].flat(),
};
