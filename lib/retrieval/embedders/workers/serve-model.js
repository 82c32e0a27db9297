// The workers are plain JavaScript, because Node loads them as they are, outside any bundler.

/**
 * Answers each text from the parent with its vector. A failure is reported, and ends the process.
 * @param {() => Promise<(text: string) => Promise<unknown>>} load
 */
export function serveModel(load) {
  // A terminal signals the whole group, but it is for the parent to say when this one ends.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  process.on('disconnect', () => process.exit());

  /** @type {ReturnType<typeof load> | undefined} */
  let loading;
  process.on('message', (text) => {
    (loading ??= load())
      .then((embed) => embed(String(text)))
      .then((vector) => process.send?.({ vector }), fail);
  });
}

/** @param {unknown} error */
function fail(error) {
  const message = error instanceof Error ? error.message : String(error);
  process.send?.({ error: message }, () => process.exit(1));
}
