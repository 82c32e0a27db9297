import type { Draft } from '../types';
import { hasWord, wordsOf } from './words';

const LEAD = 'since|after|before|until|till|during|around|last|past|previous|next';
const TIME = new RegExp(
  String.raw`\b(?:${LEAD}|ago|earlier|today|tonight|tomorrow|yesterday|overnight|morning|afternoon|evening|night|noon|midnight|lunch(?:time)?|(?:mon|tues|wednes|thurs|fri|satur|sun)days?|week(?:end|day)?s?|fortnight|months?|quarter|years?|(?:business|office|working) hours|jan(?:uary)?|feb(?:ruary)?|march|april|june|july|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?|christmas|utc|gmt|\d+ ?[ap]m|\d\d?:\d\d|\d{4}-\d\d-\d\d|\d\d?/\d\d?)\b`,
  'i',
);
const AFTER_LEAD = new RegExp(String.raw`\b(?:${LEAD})\s+(?:(?:the|an?|our|my|that|this)\s+)?$`);

/** Only code sets the time range, so a model cannot have resolved what the rules left of it. */
export function unresolvedTimeWords(
  query: string,
  { input, unresolved }: Pick<Draft, 'input' | 'unresolved'>,
): string[] {
  const [request, reflected] = [input.toLowerCase(), wordsOf(query)];
  return unresolved.filter((words) => {
    const before = request.slice(0, Math.max(0, request.indexOf(words.toLowerCase())));
    const isTime = TIME.test(words) || AFTER_LEAD.test(before);
    // "last name" is no time, as `@last_name` shows.
    return isTime && !wordsOf(words).every((word) => hasWord(reflected, word));
  });
}
