/** The handbook and the catalog. It cannot be refreshed or removed. */
export const BUILTIN_SOURCE_ID = 'builtin';
