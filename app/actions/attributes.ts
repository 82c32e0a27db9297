'use server';

import { createHash } from 'node:crypto';
import { z } from 'zod';
import { getRuntime } from '@/lib/runtime';
import { guarded } from './guarded';

/** The attributes that ingested pages define, or null when the caller holds this version. */
export async function fetchIngestedAttributes(heldVersion: string) {
  return guarded(z.string().max(64), heldVersion, async (held) => {
    const attributes = (await getRuntime()).library.attributes();
    const version = createHash('sha256').update(JSON.stringify(attributes)).digest('hex');
    return version === held ? null : { version, attributes };
  });
}
