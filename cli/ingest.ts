import { fileURLToPath } from 'node:url';
import nextEnv from '@next/env';
import { messageOf } from '@/lib/errors';
import { readSettings } from '@/lib/settings';
import { HELP, readOrder, UsageError } from './ingest/arguments';
import { carryOut, EXIT } from './ingest/orders';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

async function main(): Promise<number> {
  // npm runs a script in the checkout, and notes where the user was.
  const { npm_lifecycle_event: script, INIT_CWD: launchedIn } = process.env;
  const order = readOrder(
    process.argv.slice(2),
    (script === 'ingest' && launchedIn) || process.cwd(),
  );
  if (order.action === 'help') {
    console.log(HELP);
    return EXIT.ok;
  }
  process.chdir(ROOT);
  nextEnv.loadEnvConfig(ROOT);
  return carryOut(order, readSettings(process.env));
}

const code = await main().catch((error: unknown) => {
  console.error(messageOf(error));
  return error instanceof UsageError ? EXIT.usage : EXIT.failed;
});
// Writes to a pipe can still be under way.
process.stdout.write('', () => process.exit(code));
