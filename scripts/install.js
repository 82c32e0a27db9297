import { installIfNeeded } from './dependencies.js';
import { fail } from './run.js';

await installIfNeeded().catch(fail);
