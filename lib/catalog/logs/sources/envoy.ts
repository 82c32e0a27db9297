import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source, values } from './builders';

const envoy = source('envoy', 'Envoy', 'Access and server logs of the Envoy proxy.', {
  synonyms: 'envoy proxy',
});
const attribute = attributesOf(envoy);
const { search } = conceptsOf(envoy);

export const envoyRows: Partial<CatalogRows> = {
  sources: [envoy],
  attributes: [
    attribute(
      '@response.flags',
      'Envoy response flag',
      'Why Envoy failed or altered a request, as short codes.',
      { synonyms: 'response flag', values: values('UH, UF, UO, UT, UC, UR, URX, NR, DC, RL') },
    ),
    attribute(
      '@upstream_host',
      'Envoy upstream host',
      'The address that Envoy sent the request to.',
      { synonyms: 'upstream host' },
    ),
    attribute(
      '@response.x_envoy_upstream_service_time',
      'Envoy upstream time',
      'How long the upstream took, with the network trip.',
      { synonyms: 'upstream service time', unit: 'millisecond' },
    ),
  ],
  concepts: [
    search('@response.flags:UH', 'requests with no healthy upstream', {
      phrases: '(no healthy upstream)',
    }),
    search('@response.flags:UT', 'requests whose upstream timed out', {
      phrases: '(upstream timeout)',
    }),
    search('@response.flags:UO', 'requests that a circuit breaker refused', {
      phrases: '(circuit breaker), (upstream overflow)',
    }),
  ].flat(),
};
