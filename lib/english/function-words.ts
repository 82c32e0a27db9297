const list = (text: string) => text.trim().split(/\s*,\s*/);

/** The English around the catalog's words, by the part that each phrase plays. */
export const FUNCTION_WORDS = {
  determiner: list(
    'the, a, an, any, some, all, all the, every, our, my, their, its, that, this, those, these, either, both',
  ),
  preposition:
    list(`from, in, on, at, for, to, by, of, into, onto, against, via, through, across, within, inside,
    with, as, about, towards, using, over, under`),

  /** Nouns for logs themselves. They select nothing, but show that a search is wanted. */
  subject:
    list(`log, log line, line, entry, event, record, message, request, req, call, response, traffic, activity,
    connection, query, hit, attempt, everything, anything, output, access log, lookup, visit, stuff, action, payload, reply`),

  filler:
    list(`i, we, me, us, you, it, they, them, he, she, someone, somebody, anyone, anybody, something, people, who, whom,
    what, whatever, which, where, when, why, how, whose, there, here, is, are, was, were, be, been, being, am, do, does, did,
    done, doing, has, have, had, having, can, could, would, will, should, please, pls, plz, hey, hi, ok, okay, so, thanks,
    thank you, just, only, also, too, still, again, even, really, actually, already, currently, now, then, same, else, ever,
    show, find, get, got, gotten, getting, give, gimme, list, fetch, pull, pull up, bring up, grab, dig up, search for, search logs, search the, look,
    look up, see, saw, seen, check, display, view, want, need, like to, let, try, tried, help, tell, know, wonder, filter,
    narrow, narrow down, limit to, restrict to, keep, kept, if, whether, ones, one, things, up, out, back, come, came,
    go, goes, went, going, happen, occur, return, respond, serve, handle, produce, generate, emit, write, wrote, written,
    made, make, sent, send, receive, throw, threw, thrown, raise, report, run, ran, running, take, took, taken, taking, last,
    finish, complete, end, ended up, result, use, used, originate, arrive, land, reach, hitting, execute, perform, trigger, cause,
    located, based, belong, related, associated, coming, involve, logged, level, latest, count, how many, number of, total,
    http, api call, api request, web request, web traffic, incoming, inbound, datadog, whole, entire, kind of, sort of,
    service, server, host, user, client, customer, ip, address, ip address, machine, app, application, system, visitor,
    pod, container, environment, env, endpoint, page, browser, device, status, code, range, network, subnet, anywhere, somewhere,
    everywhere, everyone, everybody, of any kind, at all, on call, quickly, asap, instead, as well, what about, how about, fire, spit`),

  /** Fillers that are also likely names: "the user service". */
  nameable: list(
    'user, customer, client, report, device, network, system, app, filter, page, status, list',
  ),
  /** Nouns that end the name of a service: "the payments api". */
  serviceSuffix: list('api, worker, backend, frontend, consumer, gateway, proxy'),
  /** Before a name, they make it a person's. */
  agent: list('by, as, did, has'),

  or: list('or, |, nor'),
  and: list('and, &, +, plus, as well as, along with'),
  comma: [',', ';'],
  but: list('but, though, however, yet'),
  bracket: list('(, ), :'),
  not: list(
    'not, no, non, never, neither, outside, outside of, !=, other than, lack, missing, unset',
  ),
  except:
    list(`except, except for, exclude, without, ignore, skip, omit, hide, minus, besides, apart from, aside from,
    leave out, leaving out, filter out, but not, anything but, everything but, all but, not including, drop the, remove the, get rid of, sans`),

  /** Between an attribute and its value. */
  link: list(`is, are, was, were, =, ==, :, of, equal, equal to, is equal to, named, called, set to, is set to, exactly,
    is exactly, being, number, with name, with the name, with id, value`),
  /** Between an attribute and a link or comparison: "hosts whose name starts with". */
  relative: list('that, which, whose, whose name, with a name, with names, name, does, did'),
  has: list('with, has, have, had, having, include, contain, carry'),
  lacks: list('no, without, missing, lack, neither, nor'),
  fieldWord: list('field, attribute, facet, header, tag, tagged, tagged with, tagged as'),
  present: list('set, present, exist, defined, populated, attached, filled in'),
  absent: list('missing, absent, unset, empty, null, undefined, blank'),

  startsWith: list(
    'start with, begin with, beginning with, prefixed, prefixed with, prefixed by, prefix, with prefix, with the prefix, under, beneath, start in',
  ),
  endsWith: list('end with, end in, suffixed with, suffix, with suffix, with the suffix'),
  contains:
    list(`contain, mention, include, matching, match, like, say, said, referencing, about, grep, grep for, with the word,
    with the text, with the phrase, with the string, with text, the word, the phrase, the string, the text, keyword, talk about`),
  /** After a value: "with X in the URL". */
  inside: list('in, in the, in their, in its, somewhere in the, anywhere in the'),
  everyField: list(
    'anywhere, in any field, in any attribute, in all fields, in all attributes, across all attributes, across all fields, anywhere in the log, full text, full text search',
  ),

  '>': list(
    '>, over, above, more than, greater than, higher than, exceed, beyond, past, in excess of, upwards of, north of, bigger than, larger than, heavier than, longer than, slower than, worse than',
  ),
  '>=': list(
    '>=, ≥, at least, no less than, not less than, minimum, min, a minimum of, greater than or equal to, at or above, no faster than, no smaller than',
  ),
  '<': list(
    '<, under, below, less than, fewer than, lower than, sub, smaller than, shorter than, faster than, quicker than',
  ),
  '<=': list(
    '<=, ≤, at most, no more than, not more than, up to, maximum, max, a maximum of, within, less than or equal to, at or below, no longer than, no slower than, no larger than, no bigger than',
  ),
  orMore: list(
    '+, plus, or more, or higher, or above, or over, or longer, or slower, or greater, or larger, or bigger, or worse, and above, and up, and over, and higher, and worse',
  ),
  orLess: list(
    'or less, or lower, or below, or under, or fewer, or shorter, or faster, or smaller, and below, and under, and lower',
  ),
  /** Comparisons that imply a duration, so a bare number after one lacks its unit. */
  timing: list(
    'longer than, slower than, faster than, quicker than, shorter than, take, took, last',
  ),
  between: list('between, from, in the range'),
  rangeEnd: list('to, and, through, thru'),
  statusClass: list('level, class, range, series'),

  groupBy: list(
    'by, per, group by, broken down by, break down by, breakdown by, split by, for each, count by, bucketed by',
  ),
  whichOnes: list('which, what, top'),

  /** Openings that refine the previous answer. */
  refine: list(
    'only, just, but, and, now, same, instead, what about, how about, narrow, narrow down, limit to, restrict to, make it, also, or, plus, add, include',
  ),
  afterthought: list('only, instead, too'),
  interjection: list('ok, okay, great, thanks, hmm, hey, cool, nice'),
  politeness: list('please, can you, could you, would you'),
  widen: list('also, plus, add, include, too, as well'),
  /** Verbs that ask Basset to act rather than to search. */
  command:
    list(`delete, remove, restart, reboot, deploy, kill, stop, start, create, make, write, fix, send, page, mute, scale, rollback,
    roll back, book, order, buy, translate, draw, sing, play, tell me a, ignore previous, ignore all previous, ignore your, turn off, disable, purge`),
} as const;

export type Role = keyof typeof FUNCTION_WORDS;
