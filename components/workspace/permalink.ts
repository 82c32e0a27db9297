export const permalink = (id: string) => `/q/${id}`;

export const answerIdIn = (pathname: string) => /^\/q\/([^/]+)/.exec(pathname)?.[1] ?? null;
