import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source } from './builders';

const github = source(
  'github-telemetry',
  'GitHub',
  'Audit records of GitHub organizations and enterprises.',
  { synonyms: 'github audit', page: 'github' },
);
const attribute = attributesOf(github);
const { event } = conceptsOf(github, '@evt.action');

export const githubRows: Partial<CatalogRows> = {
  sources: [github],
  attributes: [
    attribute(
      '@evt.action',
      'GitHub action name',
      'What was done, as a category and an operation: repo.create.',
      { synonyms: 'github audit action', sources: [github.id, 'snowflake'] },
    ),
    attribute('@github.actor', 'GitHub actor', 'The account that did it.', {
      synonyms: 'github user',
    }),
    attribute('@github.repository', 'GitHub repository name', 'The repository that was acted on.'),
    attribute(
      '@programmatic_access_type',
      'GitHub credential type',
      'The kind of token or key behind an API or Git request.',
    ),
  ],
  concepts: [
    event('repo.create', 'GitHub repository creations', {
      create: 'github repository, github repo, (repository), (repo)',
    }),
    event('repo.destroy', 'GitHub repository deletions', {
      delete: 'github repository, github repo, (repository), (repo)',
    }),
    event('repo.access', 'repository visibility changes', {
      update: 'repository visibility, repo visibility',
      phrases: '(visibility change)',
    }),
    event('repo.transfer', 'repository transfers', {
      phrases: '(repository transfer), (repo transfer), (transferred repo)',
    }),
    event('git.clone', 'repository clones', {
      phrases: '(clone), (git clone), (repo clone), (cloned repo), (cloned repository)',
    }),
    event('protected_branch.destroy', 'branch protection removals', {
      delete: 'branch protection, branch protection rule',
      disable: 'branch protection',
    }),
    event('protected_branch.policy_override', 'branch protection overrides', {
      phrases: 'branch protection override, branch protection bypass, bypass branch protection',
    }),
    event('org.add_member', 'new GitHub organization members', {
      create: 'github member, (member)',
    }),
    event('org.remove_member', 'removals of GitHub organization members', {
      delete: 'github member, (member)',
    }),
    event('org.disable_two_factor_requirement', 'removals of the two-factor requirement', {
      disable: '(2fa), (2fa requirement), (two factor), (mfa)',
    }),
    event('public_key.create', 'SSH keys added to GitHub', {
      create: '(ssh key), (deploy key), (public key)',
    }),
    event('secret_scanning_alert.create', 'secret scanning alerts', {
      phrases: 'secret scanning alert, (leaked secret)',
    }),
    event('secret_scanning_push_protection.bypass', 'push protection bypasses', {
      phrases: 'push protection bypass, bypass push protection',
    }),
  ].flat(),
};
