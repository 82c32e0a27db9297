'use server';

import { z } from 'zod';
import { loadAnswer } from '@/lib/answer/answer';
import { getRuntime } from '@/lib/runtime';
import { guarded } from './guarded';
import { present } from './present';

export async function fetchAnswer(input: string) {
  return guarded(z.string(), input, async (id) =>
    present(await loadAnswer((await getRuntime()).db, id)),
  );
}
