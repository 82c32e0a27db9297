import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source, values } from './builders';

const vault = source('vault', 'Vault', 'Audit and server logs of HashiCorp Vault.', {
  synonyms: 'hashicorp vault',
  commonWord: true,
});
const attribute = attributesOf(vault);
const { search } = conceptsOf(vault);

export const vaultRows: Partial<CatalogRows> = {
  sources: [vault],
  attributes: [
    attribute('@request.operation', 'Vault operation', 'What the client asked Vault to do.', {
      values: values('create, read, update, patch, delete, list'),
    }),
    attribute(
      '@request.mount_type',
      'Vault mount type',
      'The secrets engine or auth method that took the request.',
      { synonyms: 'secrets engine' },
    ),
    attribute('@auth.policies', 'Vault policy', 'The policies of the token behind the request.', {
      multiValued: true,
    }),
    attribute(
      '@auth.token_ttl',
      'Vault token lifetime',
      'How long the token behind the request lives.',
      { synonyms: 'token ttl', unit: 'second' },
    ),
    attribute('@auth.token_type', 'Vault token type', 'The kind of token behind the request.', {
      values: values('service, batch'),
    }),
  ],
  concepts: [
    search('@auth.policies:root', 'uses of a Vault root token', {
      phrases: 'vault root token, (root token), (root token usage)',
    }),
    search(
      '@http.url_details.path:"sys/generate-root/attempt"',
      'attempts to generate a Vault root token',
      { create: 'vault root token, (root token)' },
    ),
    search('@request.mount_type:kv @http.method:read', 'reads of Vault secrets', {
      read: 'vault secret, secret from vault, (secret)',
      assumption: 'The secrets are in a key-value engine.',
    }),
    search('@request.mount_type:kv @http.method:delete', 'deletions of Vault secrets', {
      delete: 'vault secret, (secret)',
      assumption: 'The secrets are in a key-value engine.',
    }),
  ].flat(),
};
