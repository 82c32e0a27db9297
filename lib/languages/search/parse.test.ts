import { describe, expect, it } from 'vitest';
import { shape } from '@/test/search-shape';
import { descendants } from './ast';
import { MAX_DEPTH, MAX_QUERY_LENGTH, parse } from './parse';

const VALID = String.raw`
  timeout                          ==> timeout
  "hello dolly"                    ==> "hello dolly"
  a b AND c && d                   ==> and(a, b, c, d)
  a b OR c || d                    ==> or(and(a, b), c, d)
  a (b OR c)                       ==> and(a, or(b, c))
  ORDER NOTICE ANDROID             ==> and(ORDER, NOTICE, ANDROID)
  a or b                           ==> and(a, or, b)
  -a !b NOT c NOT(d)               ==> and(not(a), not(b), not(c), not(d))
  -(a OR b)                        ==> not(or(a, b))
  !@status:failed                  ==> not(@status:failed)
  service:web-app                  ==> service:web-app
  region:OR                        ==> region:OR
  env:(prod OR -test)              ==> env:or(prod, not(test))
  *:"hello world"                  ==> *:"hello world"
  #latency:>5                      ==> #latency:compare(> 5)
  web* a**b a?b a\*b               ==> and(web‹*›, a‹**›b, a‹?›b, a*b)
  waiting\ un*                     ==> waiting un‹*›
  @a:hello\:world                  ==> @a:hello:world
  @url:https://example.com/a       ==> @url:https://example.com/a
  @a:"say \"hi\" *"                ==> @a:"say "hi" *"
  @usr.email:""                    ==> @usr.email:""
  @first\ name:x                   ==> @first name:x
  @a.@b.$c:1                       ==> @a.@b.$c:1
  @offset:-5                       ==> @offset:-5
  @code:(>=200 <400)               ==> @code:and(compare(>= 200), compare(< 400))
  @duration:>=100ms                ==> @duration:compare(>= 100ms)
  @id:(43 OR [533 TO 535])         ==> @id:or(43, range[533, 535])
  @a:{-1 TO *]                     ==> @a:range{-1, *]
  @realm:(-* OR "")                ==> @realm:or(not(‹*›), "")
  @severity: "-"                   ==> @severity:"-"
  service: api env: (a OR b)       ==> and(service:api, env:or(a, b))
  $host source:$image.value        ==> and(variable($host), source:variable($image.value))
  host:{{ host.name }}             ==> host:variable({{ host.name }})
  CIDR(@ip,10.0.0.0/8, fd00::/8)   ==> cidr(@ip; 10.0.0.0/8 fd00::/8)
  NOT(CIDR(@ip, 13.0.0.0/8))       ==> not(cidr(@ip; 13.0.0.0/8))
`
  .trim()
  .split('\n')
  .map((line) => line.split('==>').map((side) => side.trim()));

describe('a valid query', () => {
  it.each(VALID)('%s', (text, expected) => {
    const { tree, problems } = parse(text);
    expect(problems).toEqual([]);
    expect(shape(tree)).toBe(expected);
  });

  it('gives every node its position', () => {
    const text = ' -@a:(1 OR >2)\n"b c" ';
    expect(descendants(parse(text).tree).map(({ start, end }) => text.slice(start, end))).toEqual([
      '-@a:(1 OR >2)\n"b c"',
      '-@a:(1 OR >2)',
      '@a:(1 OR >2)',
      '(1 OR >2)',
      '1 OR >2',
      '1',
      '>2',
      '"b c"',
    ]);
  });
});

describe('a broken query', () => {
  it.each([
    ['(a OR b', 'unclosed-group', '(', 'or(a, b)', '(a OR b)'],
    ['env:(a OR b c:d', 'unclosed-group', '(', 'env:or(a, and(b, c:d))', 'env:(a OR b) c:d'],
    ['a) b', 'unmatched-bracket', ')', 'and(a, b)', 'a b'],
    ['a "b c', 'unclosed-quote', '"b c', 'and(a, "b c")', 'a "b c"'],
    ['"a b:c', 'unclosed-quote', '"a b:c', '"a b:c"', undefined],
    ['a env:', 'empty-value', 'env:', 'and(a, env:∅)', undefined],
    ['env: status:error', 'empty-value', 'env:', 'and(env:∅, status:error)', undefined],
    ['env: OR a', 'empty-value', 'env:', 'or(env:∅, a)', undefined],
    ['@a:> b', 'empty-value', '>', 'and(@a:∅, b)', undefined],
    ['a env:()', 'empty-group', '()', 'and(a, env:∅)', undefined],
    ['a OR', 'missing-operand', 'OR', 'a', 'a '],
    ['AND a', 'missing-operand', 'AND', 'a', ' a'],
    ['a - b', 'missing-operand', '-', 'and(a, not(b))', undefined],
    ['env :prod', 'missing-field', ':', 'and(env, :prod)', 'env:prod'],
    ['@a:[1 to 2]', 'malformed-range', 'to', '@a:range[1, 2]', '@a:[1 TO 2]'],
    ['@a:[400-499]', 'malformed-range', '[400-499]', '@a:∅', '@a:[400 TO 499]'],
    ['@a:[1 TO 2 b', 'malformed-range', '[1 TO 2', 'and(@a:range[1, 2], b)', '@a:[1 TO 2] b'],
    ['CIDR(10.0.0.0/8)', 'malformed-cidr', 'CIDR(10.0.0.0/8)', 'cidr(10.0.0.0/8; )', undefined],
    ['CIDR(@a ::/0)', 'malformed-cidr', 'CIDR(@a ', 'cidr(@a; ::/0)', 'CIDR(@a,::/0)'],
    [
      'CIDR(@a,::/0 b',
      'unclosed-group',
      'CIDR(@a,::/0',
      'and(cidr(@a; ::/0), b)',
      'CIDR(@a,::/0) b',
    ],
    ['a\\', 'dangling-escape', '\\', 'a', 'a'],
  ])('%s', (text, rule, marked, recovered, fixed) => {
    const { tree, problems } = parse(text);
    expect(
      problems.map((problem) => [problem.rule, text.slice(problem.start, problem.end)]),
    ).toEqual([[rule, marked]]);
    expect(shape(tree)).toBe(recovered);
    const edit = problems[0].fix?.edits[0];
    expect(edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end)).toBe(fixed);
  });

  it.each([
    ['too-long', 'a'.repeat(MAX_QUERY_LENGTH + 1)],
    ['too-deep', `${'('.repeat(MAX_DEPTH + 1)}a${')'.repeat(MAX_DEPTH + 1)}`],
    ['too-deep', `${'-'.repeat(10_000)}a`],
  ])('is refused as %s', (rule, text) => {
    expect(parse(text).problems.map((problem) => problem.rule)).toEqual([rule]);
  });
});
