import type { Catalog } from '@/lib/catalog/catalog';
import type { Part, Reading } from '../../types';
import { ungroup, type SearchNode } from '../ast';
import { parse } from '../parse';
import { Scope } from '../scope';
import { conditionOf } from './conditions';
import { capitalised } from './prose';
import { statementOf } from './statements';
import { describeSelection } from './summary';

export function partOf(node: SearchNode, scope: Scope, lead = ''): Part {
  const meaning = capitalised(lead + statementOf(conditionOf(node), { scope, brief: false }));
  return { start: node.start, end: node.end, meaning };
}

function partsOf(node: SearchNode, scope: Scope, lead = ''): Part[] {
  const inner = ungroup(node);
  if (inner.kind === 'empty') return [];
  if (inner.kind !== 'and' && inner.kind !== 'or') return [partOf(inner, scope, lead)];
  const [first, later] = inner.kind === 'or' ? [`${lead}either `, 'or '] : [lead, lead && 'and '];
  return inner.children.flatMap((child, index) =>
    partsOf(child, scope, index === 0 ? first : later),
  );
}

/** Says what a query selects as it is written, which may not be what its author meant. */
export function read(text: string, catalog: Catalog): Reading {
  const { tree, problems } = parse(text);
  const scope = new Scope(catalog, tree);
  const parts = partsOf(tree, scope);
  const [problem] = problems;
  if (problem && parts.length === 0) {
    return { summary: `This query cannot be read. ${problem.message.replaceAll('`', '')}`, parts };
  }
  const selection = describeSelection(conditionOf(tree), scope);
  const summary = problem
    ? `Datadog would reject this query, which seems to ask for ${selection}.`
    : `${capitalised(selection)}.`;
  return { summary, parts };
}
