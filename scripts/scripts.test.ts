import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { temporaryFolder } from '@/test/temporary-folder';
import { fingerprintSources } from './build.js';
import { isInstalled } from './dependencies.js';

function write(root: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

describe('isInstalled', () => {
  const lock = (packages: object) => JSON.stringify({ packages });
  const a = { 'node_modules/a': { version: '1.0.0' } };
  const project = (wanted: object) =>
    write(temporaryFolder(), {
      'package-lock.json': lock({ '': { version: '0.1.0' }, ...wanted }),
      'node_modules/.package-lock.json': lock(a),
      'node_modules/a/package.json': '{}',
    });

  it.each([
    ['matches the lockfile', a, true],
    [
      'lacks an optional package',
      { ...a, 'node_modules/b': { version: '1', optional: true } },
      true,
    ],
    ['lacks a development package', { ...a, 'node_modules/b': { version: '1', dev: true } }, false],
    ['has another version', { 'node_modules/a': { version: '1.0.1' } }, false],
  ])('judges an install that %s', (_, wanted, expected) => {
    expect(isInstalled(project(wanted))).toBe(expected);
  });

  it.each(['node_modules', 'node_modules/a', 'node_modules/.package-lock.json'])(
    'notices that %s is gone',
    (path) => {
      const root = project(a);
      rmSync(join(root, path), { recursive: true });
      expect(isInstalled(root)).toBe(false);
    },
  );
});

describe('fingerprintSources', () => {
  it.each([
    ['lib/deep/a.ts', true],
    ['app/new.css', true],
    ['next.config.ts', true],
    ['package-lock.json', true],
    ['lib/deep/a.test.ts', false],
    ['next-env.d.ts', false],
    ['docs/settings.md', false],
    ['.basset/vectors/a.bin', false],
  ])('after a write to %s, calls for a build: %s', (path, changes) => {
    const root = write(temporaryFolder(), { 'lib/deep/a.ts': 'old' });
    const before = fingerprintSources(root);
    expect(fingerprintSources(write(root, { [path]: 'new' })) !== before).toBe(changes);
  });
});

describe('the start script', () => {
  const start = (PORT: string) =>
    spawnSync(process.execPath, ['scripts/start.js'], {
      env: { ...process.env, PORT },
      encoding: 'utf8',
    });

  it('refuses a bad setting in one line', () => {
    expect(start('eighty')).toMatchObject({
      status: 1,
      stderr: 'PORT must be a whole number from 1 to 65535.\n',
    });
  });

  it('refuses a busy port in one line', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    const { port } = other.address();
    expect(start(String(port))).toMatchObject({
      status: 1,
      stderr: `Port ${port} is in use. Set PORT to another one.\n`,
    });
  });
});
