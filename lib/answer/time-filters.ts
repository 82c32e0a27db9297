import { descendants, literalOf, type Field, type SearchNode } from '@/lib/languages/search/ast';
import { parse } from '@/lib/languages/search/parse';

/** What other tools call the time of an event. */
const TIME_ATTRIBUTE = /^@?_?(time(stamp)?|date(time)?|ts)$/i;
/** What other tools call the ends of a search's window. With an `@`, these are a team's own data. */
const WINDOW_KEYWORD =
  /^(_?time(stamp|frame|_?range)?|date|from(_ts)?|to(_ts)?|since|until|before|after|earliest|latest|last|past)$/i;

const OFFSET_FROM_NOW = /^now(\(\))?[-+]\d+[a-z]+/i;
const MOMENT = /^(now|today|yesterday|(last|past)[\s_\d-].*|\d{4}-\d\d-\d\d.*|\d{10}|\d{13})$/i;
const DURATION = /^-?\d+[smhdw]$/;

function valuesOf(node: SearchNode): string[] {
  return descendants(node).flatMap((part) => {
    if (part.kind === 'comparison') return [part.bound.text];
    if (part.kind === 'range') return [part.low.text, part.high.text];
    if (part.kind !== 'term') return literalOf(part) ?? [];
    return part.pieces.filter((piece) => typeof piece === 'string');
  });
}

function filtersByTime({ field: { name }, value }: Field): boolean {
  return valuesOf(value).some((text) => {
    if (OFFSET_FROM_NOW.test(text)) return value.kind !== 'phrase' || TIME_ATTRIBUTE.test(name);
    if (WINDOW_KEYWORD.test(name)) return MOMENT.test(text) || DURATION.test(text);
    return TIME_ATTRIBUTE.test(name) && MOMENT.test(text);
  });
}

function isTimeFilter(node: SearchNode): boolean {
  if (node.kind === 'field') return filtersByTime(node);
  return node.kind === 'term' && OFFSET_FROM_NOW.test(literalOf(node) ?? '');
}

/** Leaves the rest as it was written, so that the checks still see its mistakes. */
export function removeTimeFilters(text: string): { query: string; timeFilters: string[] } {
  const { tree, problems } = parse(text);
  const timeFilters: string[] = [];

  const prune = (node: SearchNode): string => {
    const written = text.slice(node.start, node.end);
    if (isTimeFilter(node)) {
      timeFilters.push(written);
      return '';
    }
    if (!descendants(node).some(isTimeFilter)) return written;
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
  return { query: timeFilters.length === 0 ? text : rest || '*', timeFilters };
}
