import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, onTestFinished } from 'vitest';
import { Connection } from '@/lib/retrieval/qdrant/connection';

const { QDRANT_URL: url, QDRANT_API_KEY } = process.env;
if (!url) throw new Error('Set QDRANT_URL, or run .ci/qdrant.');

const access = { url, apiKey: QDRANT_API_KEY || null };
const prefix = `basset-test-${randomUUID()}`;
let count = 0;

export const qdrant = new Connection(access);

export async function collectionsOf(alias: string) {
  const { collections } = await qdrant.call((client) => client.getCollections());
  return collections.map(({ name }) => name).filter((name) => name.startsWith(`${alias}-`));
}

afterAll(async () => {
  for (const name of await collectionsOf(prefix)) {
    await qdrant.call((client) => client.deleteCollection(name));
  }
});

/** A name of its own for each test, so that the suite is safe on a server in use. */
export function newSettings() {
  return { ...access, collection: `${prefix}-${++count}` };
}

export function newStore() {
  return { QDRANT_URL: url, QDRANT_API_KEY, QDRANT_COLLECTION: newSettings().collection };
}

/** Passes requests on to the server, from under a path, and can play an outage. */
export async function startRelay() {
  const relay = { url: '', isDown: false, calls: [] as string[] };
  const server = createServer(async (request, response) => {
    if (relay.isDown) return void response.destroy();
    const path = request.url?.replace(/^\/relay/, '');
    relay.calls.push(`${request.method} ${request.url?.replace(/basset-test[\w-]+|\?.*/g, '')}`);
    const reply = await fetch(`${url.replace(/\/$/, '')}${path}`, {
      method: request.method,
      headers: { 'Content-Type': 'application/json', 'api-key': QDRANT_API_KEY ?? '' },
      body: (await text(request)) || undefined,
    });
    response.writeHead(reply.status, { 'Content-Type': 'application/json' });
    response.end(await reply.text());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  relay.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/relay`;
  return relay;
}
