import { describe, expect, it } from 'vitest';
import { Catalog } from '@/lib/catalog/catalog';
import { evaluate } from './evaluate';
import { parse } from './parse';

const matches = (query, event, options) => evaluate(parse(query).tree, event, options);

describe('free text', () => {
  it.each([
    ['disk', 'DISK, full!', true],
    ['disk', 'disks', false],
    ['"disk full"', 'disk-full', true],
    ['"disk full"', 'full disk', false],
    ['disk full', 'full disk', true],
    ['"*disk*"', 'a disk', true],
    ['"*disk*"', 'ramdisks', false],
    ['*disk*', 'ramdisks', true],
    ['yaml', 'app.yaml', false],
    ['*yaml', 'app.yaml', true],
    ['build', 'build.7', true],
    ['10', '10.1.2.3', false],
    ['10.1.*', 'from 10.1.2.3', true],
    ['200', '1,200', false],
    ['high', 'level:high', false],
    ['7', 'attempt:7', true],
    ['user', 'user_id', false],
    ["can't", 'can’t', false],
    ['lost*peer', 'lost the peer', false],
    ['lost**peer', 'lost the peer', true],
    ['lost\\ th*', 'lost the peer', true],
    ['接続', '接続エラー', true],
    ['"#"', '#', false],
  ])('%s in "%s" is %s', (query, message, expected) => {
    expect(matches(query, { message })).toBe(expected);
  });

  it('covers the error fields, while only `*:` covers every attribute', () => {
    expect(matches('boom', { error: { stack: 'boom at main' } })).toBe(true);
    expect(matches('message:boom', { error: { stack: 'boom at main' } })).toBe(false);
    expect(matches('boom', { note: 'Boom' })).toBe(false);
    expect(matches('*:boom', { notes: [{ text: 'a Boom' }] })).toBe(true);
  });
});

describe('a field', () => {
  it.each([
    ['@a:get', { a: 'GET' }, false],
    ['@a:b', { a: 'b c' }, false],
    ['@a:b?c', { a: 'b c' }, true],
    ['@a:b*', { a: 'b c' }, true],
    ['@a:"b*"', { a: 'bc' }, false],
    ['@a:""', { a: '' }, true],
    ['@a:true', { a: true }, true],
    ['@a:2.0', { a: 2 }, true],
    ['@a:*', { a: { b: 1 } }, true],
    ['@a:*', { a: null }, false],
    ['@a:(-* OR "")', {}, true],
    ['@constructor:*', {}, false],
    ['@a.b.c:1', { 'a.b': { c: 1 } }, true],
    ['@a.b:2', { a: [{ b: 1 }, { b: 2 }] }, true],
    ['@a:(4 6)', { a: [4, 5, 6] }, true],
    ['@a:(4 6)', { a: [4] }, false],
    ['@a:[500 TO 599]', { a: '503' }, true],
    ['@a:{1 TO 2}', { a: 2 }, false],
    ['@a:[1 TO *]', { a: 9e9 }, true],
    ['@a:<5', { a: 'abc' }, false],
    ['@a:<5', { a: '' }, false],
    ['@a:>b', { a: 'c' }, true],
    ['@a:>=100ms', { a: 1e8 }, true],
    ['@a:>100ms', { a: 1e8 }, false],
    ['#total:>1', { total: 2 }, true],
    ['env:prod', { env: 'prod' }, false],
    ['env:prod', { ddtags: 'team:a, env:prod' }, true],
    ['image:app\\:1', { tags: ['image:app:1'] }, true],
    ['service:api', { service: 'api' }, true],
    ['status:ERROR', { status: 'error' }, true],
    ['CIDR(@a,172.16.0.0/12)', { a: '172.31.255.1' }, true],
    ['CIDR(@a,172.16.0.0/12)', { a: '172.32.0.1' }, false],
    ['CIDR(@a,10.0.0.0/8,fd00::/8)', { a: ['x', 'fd12::1'] }, true],
    ['-CIDR(@a,10.0.0.0/8)', {}, true],
    ['$env service:$service.value *', {}, true],
    ['', {}, true],
  ])('%s on %j is %s', (query, event, expected) => {
    expect(matches(query, event)).toBe(expected);
  });

  it('converts a suffix to the unit that the attribute is stored in', () => {
    const catalog = new Catalog([{ attributes: [{ name: '@wait', unit: 'millisecond' }] }]);
    expect(matches('@wait:>1s', { wait: 1001 }, { catalog })).toBe(true);
    expect(matches('@wait:>1s', { wait: 999 }, { catalog })).toBe(false);
  });

  it('finishes on a pattern that would make a regular expression backtrack', () => {
    expect(matches(`@a:${'*a'.repeat(60)}b`, { a: 'a'.repeat(3000) })).toBe(false);
  });

  it('reaches the bottom of an event of any depth', () => {
    const event = JSON.parse(`{"a":${'['.repeat(20_000)}"x"${']'.repeat(20_000)}}`);
    expect(matches('@a:x *:x', event)).toBe(true);
  });
});
