/** HTML cannot carry NUL or half a surrogate pair, so the server's text would differ from React's. */
export const printable = (text: string) => text.replace(/[\0\p{Cs}]/gu, '\uFFFD');
