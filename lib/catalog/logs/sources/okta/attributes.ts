import type { Attribute } from '../../../types';
import { attributesOf, values } from '../builders';
import { okta } from './source';

const attribute = attributesOf(okta);

export const attributes: Attribute[] = [
  attribute('@outcome.reason', 'Okta outcome reason', 'Why an event ended as it did.', {
    synonyms: 'outcome reason',
    values: values('INVALID_CREDENTIALS, LOCKED_OUT, VERIFICATION_ERROR'),
  }),
  attribute('@target.type', 'Okta target type', 'The kinds of object that the event acted on.', {
    values: values('User, UserGroup, AppInstance, AppUser'),
    multiValued: true,
  }),
  attribute(
    '@target.alternateId',
    'Okta target',
    'The login or name of each object that the event acted on.',
    { synonyms: 'okta target user', multiValued: true },
  ),
  attribute('@target_app', 'Okta application', 'The application that the user tried to reach.', {
    synonyms: 'okta app name, target app',
  }),
  attribute(
    '@authenticationContext.externalSessionId',
    'Okta session ID',
    'Ties together the events of one session.',
  ),
  attribute(
    '@debugContext.debugData.factor',
    'Okta MFA factor',
    'The factor used in a challenge, such as OKTA_VERIFY_PUSH.',
  ),
  attribute(
    '@debugContext.debugData.threatSuspected',
    'Okta threat flag',
    'Whether ThreatInsight suspected the request.',
    { values: values('true, false') },
  ),
];
