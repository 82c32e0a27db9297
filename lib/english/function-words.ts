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
    list(`session, job, ops, log, log line, line, entry, event, record, message, request, req, call, response, traffic, activity,
    connection, query, hit, attempt, everything, anything, output, access log, lookup, visit, stuff, action, payload, reply`),

  filler:
    list(`geo, exact, how often, history, tally, most common, timeseries, time series, in duration, in size, in length, breakdown, trend, overview, so long as, each of, lvl, nothing other than, nothing except, nobody but, no one but, not sure, as long as, must, break down, not just, not only, nothing but, whichever, no idea, band, 
    hello, good morning, hey, hi, ok, okay, ugh, sorry, please, pls, plz, thanks, thank you, any
    chance, asap, quickly, on call, so, just, only, also, too, still, again, even, really,
    actually, already, currently, now, then, same, else, ever, instead, as well, pretty much,
    basically, exactly, together, at all, what about, how about, what, whatever, which, where,
    when, why, how, whose, there, here, if, whether, is, are, was, were, be, been, being, am, do,
    does, did, done, doing, has, have, had, having, can, could, would, will, should, ones, one,
    things, people, folks, everyone, everybody, up, out, back, anywhere, somewhere, everywhere,
    inside of, according to, the most, most, the rest of, of any kind, kind of, sort of, sign of,
    whole, entire, latest, previous, last, noisy, spam, noise, how many, number of, total, level,
    datadog, http, ipv4, ipv6, api call, api request, web request, web traffic, incoming, inbound,
    outbound, outgoing, operation, service, server, host, user, client, customer, ip, address, ip
    address, machine, app, application, system, visitor, pod, container, environment, env,
    endpoint, page, browser, device, status, code, range, network, subnet`),

  /** Verbs that add nothing, where they stand as verbs. */
  verb: list(`list, own, raised, reading, geolocated, rolled out, roll out, like, given, handed, say, said, ask, hang on, hung on, answer, 
    accessed, accessing, affect, aimed, answered, appear, arrive, associated, based, believe,
    belong, bound for, bring up, browse, came, captured, care about, carried out, cause, chart,
    check, classified, clock, collect, come, coming, compare, complain, complete, connect, count,
    delivered, deployed, destined, detected, dig up, directed, display, drag on, dump, emit,
    encounter, end, ended up, established, execute, experience, fetch, filter, find, finish, fire,
    flagged, follow, forwarded, gather, generate, get, getting, gimme, give, go, goes, going, got,
    gotten, grab, graph, guess, handle, happen, headed, help, hitting, hosted, initiate, inspect,
    interested in, introduce, investigate, involve, issued, keep, kept, know, labeled, labelled,
    land, left on, let, like to, limit to, list, live, locate, located, logged, look, look up,
    made, maintained by, make, managed by, marked, measure, mention, narrow, narrow
    down, need, needed, observed, occur, opened, originate, owned by, perform, plot, pop up,
    popping, print, probe, produce, provide, pull, pull up, raise, ran, reach, receive, recorded,
    related, report, reported, respond, restrict to, result, return, review, routed, run, running,
    saw, search for, search logs, search the, see, seen, send, sent, serve, shipped, show, show
    up, sit, sourced, spend, spent, spew, spit, submitted, surface, suspect, tail, take, taken,
    taking, talk, talk to, target, tell, think, threw, throw, thrown, took, touch, transferred,
    tried, trigger, try, turn up, use, used, view, wait, want, weigh, went, wonder, would like,
    write, written, wrote, yield`),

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
    '<>, nothing, not, no, non, never, neither, outside, outside of, !=, lack, missing, unset',
  ),
  except:
    list(`everybody but, all users but, every one but, excl, do not care about, not interested in, do not want, do not need, do not show, short of, leave aside, save for, barring, mute, silence, suppress, with the exception of, weed out, strip out, rather than, instead of, anywhere but, everywhere but, anyone but, anybody but, everyone but, never mind, disregard, other than, unless, not counting, bar, except, except for, exclude, without, ignore, skip, omit, hide, minus, besides, apart from, aside from,
    leave out, leaving out, filter out, but not, anything but, everything but, all but, not including, drop, remove the, get rid of, sans`),

  /** Between an attribute and its value. */
  link: list(`the one named, the one called, must be, is, are, was, were, =, ==, :, of, equal, equal to, is equal to, named, called, set to, is set to, exactly,
    is exactly, being, number, with name, with the name, with id, value`),
  /** Between an attribute and a link or comparison: "hosts whose name starts with". */
  relative: list('do, that, which, whose, whose name, with a name, with names, name, does, did'),
  has: list(
    'linked to, tied to, attached to, associated with, has the word, has the text, has the string, with, has, have, had, having, include, contain, carry',
  ),
  lacks: list('no, without, missing, lack, neither, nor'),
  fieldWord: list('field, attribute, facet, header, tag, tagged, tagged with, tagged as'),
  present: list('set, present, exist, defined, populated, attached, filled in'),
  absent: list('missing, absent, unset, empty, null, undefined, blank'),

  startsWith: list(
    'below, beginning, starting, start with, begin with, beginning with, prefixed, prefixed with, prefixed by, prefix, with prefix, with the prefix, under, beneath, start in',
  ),
  endsWith: list(
    'finish with, finish in, end with, end in, suffixed with, suffix, with suffix, with the suffix',
  ),
  contains:
    list(`contain, mention, include, matching, match, like, say, said, referencing, about, grep, grep for, with the word,
    with the text, with the phrase, with the string, with text, the word, the phrase, the string, the text, keyword, talk about`),
  /** After a value: "with X in the URL". */
  inside: list(
    'as the, as its, as their, in, in the, in their, in its, somewhere in the, anywhere in the',
  ),
  everyField: list(
    'search all attributes, search all fields, search every attribute, search every field, search everywhere, any attribute, any field, anywhere, in any field, in any attribute, in all fields, in all attributes, across all attributes, across all fields, anywhere in the log, full text, full text search',
  ),

  '>': list(
    'topping, more severe than, >, over, above, more than, greater than, higher than, exceed, beyond, past, in excess of, upwards of, north of, bigger than, larger than, heavier than, longer than, slower than, worse than',
  ),
  '>=': list(
    '>=, ≥, at least, no less than, not less than, minimum, min, a minimum of, greater than or equal to, at or above, no faster than, no smaller than',
  ),
  '<': list(
    'south of, <, under, below, less than, fewer than, lower than, sub, smaller than, shorter than, faster than, quicker than',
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
  between: list('in the, between, from, in the range, range of'),
  rangeEnd: list('up to, to, and, through, thru'),
  statusClass: list('lvl, level, class, range, series'),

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
    list(`delete, remove, restart, reboot, deploy, kill, stop, start, create, make, write, fix, send, page, scale, rollback,
    roll back, book, order, buy, translate, draw, sing, play, tell me a, ignore previous, ignore all previous, ignore your, turn off, disable, purge`),
  pronoun: list(
    'i, we, me, us, you, it, they, them, he, she, his, her, someone, somebody, anyone, anybody, something, who, whom',
  ),
  inName: list(
    'anywhere in them, somewhere in them, somewhere in it, anywhere in it, in it, in them, in the name, in their name, in its name',
  ),
  condition: list('where, when, if, with, whose'),
  deed: list('activity, action, done, made, performed'),
  grammar: list(
    'single, direct, invalid, duplicate, unknown, unexpected, unhandled, uncaught, malformed, normal, regular, secure, insecure, active, pending, raw, plain, extra, random, frequent, rare, important, serious, severe, major, minor, intermittent, transient, fresh, remaining, unique, distinct, similar, empty, valid, outdated, stale, p50, p75, p90, p95, p99, average, avg, median, after, before, since, until, during, while, because, than, other, another, others, more, most, less, least, very, many, much, few, several, lots, each, such, new, old, first, next, same, different, certain, specific, particular, own, might, may, must, maybe, probably, suddenly, apparently, possibly, likely, slightly, badly, early, late, always, often, sometimes, ago, off, around, near, per, rather, enough, real, good, high, low, long, short, full',
  ),
  topic: list(
    'connection, query, network, system, device, browser, payload, page, pod, container, lookup, message, event, report, filter, list, status, ip, address, host',
  ),
  subdomain: list('subdomain of, subdomains under'),
  excluded: list(
    'excluded, ignored, hidden, omitted, filtered out, left out, is excluded, are excluded, taken out, stripped out, aside',
  ),
  concerns: list(
    'touch, involve, reference, go through, pass through, against, on table, on the table',
  ),
  limit: list('first, latest, last, top, newest, oldest'),
} as const;

export type Role = keyof typeof FUNCTION_WORDS;
