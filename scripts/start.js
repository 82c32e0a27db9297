import { buildIfNeeded } from './build.js';
import { installIfNeeded } from './dependencies.js';
import { followNpm } from './follow-npm.js';
import { fail, ROOT } from './run.js';
import { checkPort, serve } from './serve.js';

// Packages are imported only after the install, so nothing above may import one at its top.

async function start() {
  process.chdir(ROOT);
  Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
  followNpm();

  await installIfNeeded();
  const settings = await loadSettings();
  await checkPort(settings);
  await buildIfNeeded();
  await serve(settings);
}

/** Reads `.env` as Next does, and the settings from their source: there may be no build yet. */
async function loadSettings() {
  const { default: nextEnv } = await import('@next/env');
  nextEnv.loadEnvConfig(ROOT);

  const tsx = await import('tsx/cjs/api');
  /** @type {unknown} */
  const source = tsx.require('../lib/settings.ts', import.meta.url);
  return /** @type {typeof import('../lib/settings')} */ (source).readSettings(process.env);
}

await start().catch(fail);
