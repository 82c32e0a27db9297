export const TAGLINE = 'Datadog queries from plain English, checked and read back.';

/** One line of at most `length` characters. */
export function clip(text: string, length: number): string {
  const characters = Array.from(text.trim().replace(/\s+/g, ' '));
  return characters.length > length
    ? `${characters.slice(0, length - 1).join('')}…`
    : characters.join('');
}

export const pageTitle = (subject?: string) =>
  subject ? `${clip(subject, 80)} · Basset` : 'Basset';
