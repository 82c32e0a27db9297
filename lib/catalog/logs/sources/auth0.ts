import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source } from './builders';

const auth0 = source('auth0', 'Auth0', 'Logins and tenant activity from Auth0.', {
  synonyms: 'auth zero',
});
const attribute = attributesOf(auth0);
const { event, search } = conceptsOf(auth0);

export const auth0Rows: Partial<CatalogRows> = {
  sources: [auth0],
  attributes: [
    attribute(
      '@data.type',
      'Auth0 event code',
      "Auth0's short code for the event, such as s or fp.",
    ),
    attribute('@data.client_id', 'Auth0 client ID', 'The application that the event belongs to.'),
    attribute(
      '@data.client_name',
      'Auth0 application',
      'The name of the application that the event belongs to.',
      { synonyms: 'auth0 client name' },
    ),
    attribute(
      '@data.connection',
      'Auth0 connection',
      'The user store or identity provider in use.',
    ),
  ],
  concepts: [
    event('success_login', 'successful Auth0 logins', {
      phrases: 'successful auth0 login, (successful login), (successful sign in)',
    }),
    event('failed_login*', 'failed Auth0 logins', {
      phrases: 'failed auth0 login, (failed login), (login failure), (failed sign in)',
    }),
    event('success_login, failed_login*', 'Auth0 login attempts', {
      phrases: '(login), (sign in)',
    }),
    event('failed_login_incorrect_password', 'Auth0 logins with a wrong password', {
      phrases: '(wrong password), (incorrect password)',
    }),
    event('breached_password', 'Auth0 logins with a breached password', {
      phrases: '(breached password), (leaked password)',
    }),
    event('multifactor_auth_rejected', 'rejected Auth0 MFA prompts', {
      phrases: '(mfa rejected), (rejected mfa), (denied push)',
    }),
    search('@data.type:(limit_wc OR limit_mu)', 'accounts and addresses that Auth0 blocked', {
      phrases: '(brute force), (blocked)',
    }),
    search('@data.type:ss', 'Auth0 sign-ups', { phrases: '(signup), (sign up)' }),
  ].flat(),
};
