import type { Concept } from '../../../types';
import { conceptsOf } from '../builders';
import { okta } from './source';

const { event, search } = conceptsOf(okta);

export const signIns: Concept[] = [
  search('@evt.outcome:FAILURE', 'failed Okta events', {
    phrases: '(failed), (failure), (unsuccessful)',
  }),
  search('@evt.outcome:SUCCESS', 'successful Okta events', {
    phrases: '(successful), (success), (succeeded)',
  }),
  event('user.session.start', 'Okta logins', {
    phrases:
      '(login), (log in), (log into), (sign in), (signin), (login attempt), (sign in attempt)',
    start: '(session)',
  }),
  search('@evt.name:user.session.start @evt.outcome:FAILURE', 'failed Okta logins', {
    phrases:
      'failed okta login, failed okta sign in, (failed login), (failed login attempt), (failed sign in), (login failure), (sign in failure), (failed authentication), (authentication failure)',
  }),
  search('@evt.name:user.session.start @evt.outcome:SUCCESS', 'successful Okta logins', {
    phrases:
      'successful okta login, successful okta sign in, (successful login), (successful sign in)',
  }),
  event('user.session.end', 'Okta logouts', { phrases: '(logout), (log out), (sign out)' }),
  event('user.session.clear', 'cleared Okta sessions', {
    phrases: '(session cleared), (clear session)',
    revoke: '(session)',
  }),
  event('user.authentication.sso', 'single sign-ons to an application', {
    phrases: '(sso), (sso login), (single sign on), (app login)',
  }),
  event('user.session.access_admin_app', 'visits to the Okta admin console', {
    read: '(admin console), (admin app), (admin dashboard)',
    phrases: '(admin console login)',
  }),
  event('user.session.impersonation.initiate', 'Okta impersonation sessions', {
    phrases: '(impersonation), (impersonate), (impersonation session)',
  }),
  event('application.policy.sign_on.deny_access', "sign-ons that an application's policy denied", {
    phrases: '(access denied), (denied access), (denied by policy)',
  }),
  event('app.generic.unauth_app_access_attempt', 'attempts to reach an unassigned application', {
    phrases: '(unauthorized app access), (unauthorized application access)',
  }),
  event('security.threat.detected', 'requests that ThreatInsight flagged', {
    phrases: 'threatinsight, (threat), (threat detected)',
  }),
  event('security.request.blocked', 'requests that Okta blocked', {
    phrases: '(blocked request), (request blocked)',
  }),
  event(
    'user.account.report_suspicious_activity_by_enduser',
    'suspicious activity that users reported',
    {
      phrases:
        '(suspicious activity), (suspicious activity report), (reported suspicious activity)',
    },
  ),
  event('system.org.rate_limit.violation', 'Okta rate limit violations', {
    phrases: '(rate limit), (rate limit violation)',
  }),

  event('user.authentication.auth_via_mfa', 'Okta MFA challenges', {
    phrases: '(mfa), (mfa challenge), (mfa verification), (mfa attempt), (2fa)',
  }),
  search(
    '@evt.name:user.authentication.auth_via_mfa @evt.outcome:FAILURE',
    'failed Okta MFA challenges',
    {
      phrases:
        '(failed mfa), (mfa failure), (failed mfa challenge), (failed mfa attempt), (failed 2fa)',
    },
  ),
  event('user.mfa.okta_verify.deny_push', 'rejected Okta Verify pushes', {
    deny: 'okta verify push, (push), (mfa push), (push notification)',
    phrases:
      '(denied push), (rejected push), (push denied), (push rejected), (denied mfa push), (mfa push denied), (rejected mfa push), (denied push notification)',
    assumption:
      'Identity Engine records a rejected push as a failed user.authentication.auth_via_mfa instead.',
  }),
  event('system.push.send_factor_verify_push', 'Okta Verify pushes', {
    phrases: 'okta verify push, (mfa push), (push notification)',
  }),
  event('user.mfa.attempt_bypass', 'attempts to bypass MFA', {
    phrases: '(mfa bypass), (bypass mfa), (mfa bypass attempt)',
  }),
  event('user.mfa.factor.activate', 'MFA enrollments', {
    enable: '(mfa), (mfa factor), (factor)',
    phrases: '(mfa enrollment), (enroll in mfa)',
  }),
  event('user.mfa.factor.deactivate', 'MFA factor removals', {
    disable: '(mfa), (mfa factor), (factor)',
    delete: '(mfa), (mfa factor), (factor)',
  }),
  event('user.mfa.factor.reset_all', "resets of all of a user's MFA factors", {
    reset: '(mfa), (mfa factor), (factor)',
  }),
].flat();
