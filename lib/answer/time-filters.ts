import { childrenOf, descendants, literalOf, type SearchNode } from '@/lib/languages/search/ast';
import { parse } from '@/lib/languages/search/parse';
import type { Language, Span } from '@/lib/languages/types';

/** What other tools call the ends of a search's window. With an `@`, these are a team's own data. */
const WINDOW_KEYWORD =
  /^(_?time(stamp|frame|_?range)?|date|from(_ts)?|to(_ts)?|since|until|before|after|earliest|latest|last|past)$/i;

const OFFSET_FROM_NOW = /^now(\(\))?[-+]\d+[a-z]+/i;
const MOMENT =
  /^(now|today|yesterday|(last|past)[\s_\d-].*|\d{4}-\d\d-\d\d.*|\d{10}|\d{13}|-?\d+[smhdw])$/i;

function valuesOf(node: SearchNode): string[] {
  return descendants(node).flatMap((part) => {
    if (part.kind === 'comparison') return [part.bound.text];
    if (part.kind === 'range') return [part.low.text, part.high.text];
    if (part.kind !== 'term') return literalOf(part) ?? [];
    return part.pieces.filter((piece) => typeof piece === 'string');
  });
}

/** Forms that a model invents, beyond those that the `time-filter` check knows from people. */
function isInventedFilter(node: SearchNode): boolean {
  if (node.kind === 'term') return OFFSET_FROM_NOW.test(literalOf(node) ?? '');
  if (node.kind !== 'field') return false;
  const isWindow = WINDOW_KEYWORD.test(node.field.name);
  return valuesOf(node.value).some((text) => {
    if (OFFSET_FROM_NOW.test(text)) return isWindow || node.value.kind !== 'phrase';
    return isWindow && MOMENT.test(text);
  });
}

/** Leaves the rest as it was written, so that the checks still see its mistakes. */
export function removeTimeFilters(language: Language, text: string) {
  const { tree, problems } = parse(text);
  const flagged = language.check(text).filter(({ rule }) => rule === 'time-filter');
  const removed = new Set<string>();

  const timeSpanOf = (node: SearchNode): Span | undefined => {
    if (node.kind !== 'field' && childrenOf(node).length > 0) return undefined;
    if (isInventedFilter(node)) return node;
    return flagged.find(({ start, end }) => start <= node.start && node.start < end);
  };

  const prune = (node: SearchNode): string => {
    const span = timeSpanOf(node);
    if (span) {
      removed.add(text.slice(span.start, span.end));
      return '';
    }
    const written = text.slice(node.start, node.end);
    if (!descendants(node).some(timeSpanOf)) return written;
    switch (node.kind) {
      case 'and':
      case 'or':
        return node.children
          .map(prune)
          .filter(Boolean)
          .join(node.kind === 'or' ? ' OR ' : ' ');
      case 'group':
      case 'not': {
        const rest = prune(node.child);
        return rest && (node.kind === 'group' ? `(${rest})` : `-${rest}`);
      }
      default:
        return written;
    }
  };

  // The tree of a broken query is a guess, and cutting by it could hide the break.
  const rest = problems.length === 0 ? prune(tree) : text;
  return { query: removed.size === 0 ? text : rest || '*', timeFilters: [...removed] };
}
