import type { Catalog } from '@/lib/catalog/catalog';
import type { Attribute } from '@/lib/catalog/types';
import { literalOf, type SearchNode } from './ast';
import { clausesOf } from './clauses';

/** Any team might use a plain word as a name, but hardly `@userIdentity.arn`. */
const DISTINCTIVE_NAME = /\.|[a-z][A-Z]/;

/** The catalog as it applies to one query: `@action` means one thing only in one source's logs. */
export class Scope {
  /** The sources that the query asks for; `*` stands for a pattern or a variable. */
  readonly sources: ReadonlySet<string>;

  constructor(
    readonly catalog: Catalog,
    tree: SearchNode,
  ) {
    const asked = clausesOf(tree).filter(
      ({ field, negated }) => field?.name === 'source' && !negated,
    );
    this.sources = new Set(asked.map(({ leaf }) => literalOf(leaf) ?? '*'));
  }

  /** Any log can carry the attribute, or the query asks for a source that does. */
  expects({ sources }: Attribute): boolean {
    return sources?.some((id) => this.sources.has(id)) ?? true;
  }

  /** The row describes this query's logs, as far as can be told. */
  admits(row: Attribute): boolean {
    const isOpen = this.sources.size === 0 || this.sources.has('*');
    return this.expects(row) || (isOpen && DISTINCTIVE_NAME.test(row.name));
  }

  attribute(name: string | null | undefined): Attribute | undefined {
    const row = name ? this.catalog.attribute(name) : undefined;
    return row && this.admits(row) ? row : undefined;
  }
}
