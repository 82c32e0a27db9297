import type { RawPage } from '../types';
import { USER_AGENT } from './client';
import { textOf } from './formats';
import { metaContents } from './links';

export const NOINDEX = 'It is marked noindex.';
export const NOFOLLOW = 'The links to it are marked nofollow.';

const OUR_NAMES = ['robots', USER_AGENT.toLowerCase()];
/** Spares most pages the parser. */
const MAY_HAVE_TAG = new RegExp(`name\\s*=\\s*["']?\\s*(${OUR_NAMES.join('|')})`, 'i');
/** A crawler's name before its rules, as opposed to a rule with a value. */
const ADDRESSEE = /^\s*(?!max-|unavailable_after)([a-z][\w-]*)\s*:/;

function headerRules(header: string): string[] {
  let isForUs = true;
  return header
    .toLowerCase()
    .split(',')
    .flatMap((rule) => {
      const name = ADDRESSEE.exec(rule)?.[1];
      if (name) isForUs = OUR_NAMES.includes(name);
      return isForUs ? rule.replace(ADDRESSEE, '') : [];
    });
}

/** What a page's robots meta tags and its X-Robots-Tag header ask of this crawler. */
export function robotsTagsOf(page: RawPage | null, header = '') {
  const html = page?.format === 'html' ? textOf(page.bytes, page.charset) : '';
  const tags = MAY_HAVE_TAG.test(html) ? metaContents(html, OUR_NAMES) : [];
  const rules = [...headerRules(header), ...tags].flatMap((text) =>
    // The value in `max-image-preview: none` is no rule.
    text
      .toLowerCase()
      .replace(/:\s+/g, ':')
      .split(/[\s,;]+/),
  );
  const says = (rule: string) => rules.includes(rule) || rules.includes('none');
  return { noindex: says('noindex'), nofollow: says('nofollow') };
}
