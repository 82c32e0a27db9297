import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { readBody } from './body';

const schema = z.object({ text: z.string() });
const read = (body, headers = {}) =>
  readBody(
    new Request('http://localhost/', { method: 'POST', body, headers, duplex: 'half' }),
    schema,
  );

const json = JSON.stringify({ text: '“café” 🐕' });
const utf16le = (text) => Buffer.from(text, 'utf16le');
const windows1252 = Buffer.from('{"text":"\x93caf\xe9\x94"}', 'latin1');

function endlessBody() {
  const sent = { bytes: 0 };
  const pull = (controller) => {
    sent.bytes += 65_536;
    controller.enqueue(new Uint8Array(65_536));
  };
  return { sent, stream: new ReadableStream({ pull }, { highWaterMark: 0 }) };
}

describe('readBody', () => {
  it.each([
    ['UTF-8', Buffer.from(json)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${json}\r\n`)],
    ['UTF-16LE with a mark', utf16le(`\uFEFF${json}`)],
    ['UTF-16BE with a mark', utf16le(`\uFEFF${json}`).swap16()],
    ['UTF-16LE', utf16le(json)],
    ['UTF-16BE', utf16le(json).swap16()],
  ])('reads %s', async (_name, bytes) => {
    expect(await read(bytes)).toEqual({ text: '“café” 🐕' });
  });

  it('reads a code page only when it is declared', async () => {
    const headers = { 'Content-Type': 'application/json; charset=windows-1252' };
    expect(await read(windows1252, headers)).toEqual({ text: '“café”' });
    await expect(read(windows1252)).rejects.toThrow('name its charset');
  });

  it.each([
    [undefined, 'The request has no body. Send a JSON object.'],
    ['{"text":', 'not valid JSON'],
    ['[]', 'The request must be an object.'],
    ['{}', '`text` is required.'],
    ['{"text":1}', '`text` must be a string.'],
  ])('refuses %j', async (body, message) => {
    await expect(read(body)).rejects.toMatchObject({
      code: 'invalid_request',
      message: expect.stringContaining(message),
    });
  });

  it('reads nothing of a body that is declared too large', async () => {
    const { sent, stream } = endlessBody();
    await expect(read(stream, { 'Content-Length': '2000000' })).rejects.toThrow('1 MiB');
    expect(sent.bytes).toBe(0);
  });

  it('stops reading an undeclared body at the limit', async () => {
    const { sent, stream } = endlessBody();
    await expect(read(stream)).rejects.toMatchObject({ code: 'too_large' });
    expect(sent.bytes).toBe(1024 * 1024 + 65_536);
  });
});
