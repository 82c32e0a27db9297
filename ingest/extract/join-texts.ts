const isText = (node: { type: string } | undefined): node is { type: 'text'; value: string } =>
  node?.type === 'text';

/** Joins each run of text nodes, of HTML or Markdown, into its first. */
export function joinTexts<Node extends { type: string }>(nodes: readonly Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (isText(last) && isText(node)) last.value += node.value;
    else joined.push(node);
  }
  return joined;
}
