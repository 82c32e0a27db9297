import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source } from './builders';

const elb = source('elb', 'Elastic Load Balancing', 'Access logs of AWS load balancers.', {
  synonyms:
    'alb, nlb, aws elb, aws alb, aws load balancer, elastic load balancer, application load balancer, network load balancer',
  page: 'amazon_elb',
});
const attribute = attributesOf(elb);
const { search } = conceptsOf(elb);

export const elbRows: Partial<CatalogRows> = {
  sources: [elb],
  attributes: [
    attribute(
      '@elb.performance.backend_processing_time',
      'ELB backend time',
      'How long the target took to start answering, or -1 if it never did.',
      { synonyms: 'backend processing time, target processing time', type: 'number' },
    ),
  ],
  concepts: [
    search('@elb.performance.backend_processing_time:"-1"', 'requests that no target answered', {
      phrases:
        '(no response from the target), (no response from the backend), (target did not respond)',
    }),
  ].flat(),
};
