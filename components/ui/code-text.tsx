/** Query text that wraps after commas, and never strands a negating `-` at the end of a line. */
export function CodeText({ children }: { children: string }) {
  return children.split(/(,|\B-(?=\S))/).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span key={index} className={piece === ',' ? 'may-wrap-after' : 'no-wrap-after'}>
        {piece}
      </span>
    ),
  );
}
