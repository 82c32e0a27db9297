import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { describeIngestCommand } from '@/test/ingest-command-suite';

const dataDir = mkdtempSync(join(tmpdir(), 'basset-test-'));
afterAll(() => rmSync(dataDir, { recursive: true }));

describeIngestCommand({ BASSET_DATA_DIR: dataDir });
