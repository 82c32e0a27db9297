import { expect, it, vi } from 'vitest';
import { readCases } from './cases';
import { runCases, shareOf } from './run';
import { EVAL_SETS } from './sets';

// Thousands of questions take a while on a busy machine.
vi.setConfig({ testTimeout: 600_000 });

it.each(EVAL_SETS)(
  'keeps to its thresholds on the $name set',
  async ({ path, minRight, maxSilent }) => {
    const results = await runCases(await readCases(path));
    expect(shareOf(results, 'right')).toBeGreaterThanOrEqual(minRight);
    expect(shareOf(results, 'silent')).toBeLessThanOrEqual(maxSilent);
  },
);
