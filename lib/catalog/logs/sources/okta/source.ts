import { source } from '../builders';

export const okta = source('okta', 'Okta', "Sign-ins and admin activity from Okta's System Log.", {
  synonyms: 'okta system log',
});
