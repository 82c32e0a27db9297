import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startScript } from '@/test/child-script';
import { temporaryFolder } from '@/test/temporary-folder';
import { lockFolder } from './folder-lock';

const REFUSAL = 'another Basset process is using it';

// The socket files that macOS needs work on Linux too.
const platforms = process.platform === 'linux' ? ['linux', 'darwin'] : [process.platform];

describe.each(platforms)('the lock for %s', (platform) => {
  it('holds while its process lives, and is free right after kill -9', async () => {
    const folder = temporaryFolder();
    const holder = startScript('test/hold-folder-lock.ts', { folder, platform });
    await holder.waitForMessages(1);
    await expect(lockFolder(folder, platform)).rejects.toThrow(REFUSAL);

    await holder.kill();
    onTestFinished(await lockFolder(folder, platform));
  });

  it('covers the folder under any name, and no other folder', async () => {
    const [folder, other] = [temporaryFolder(), temporaryFolder()];
    symlinkSync(folder, join(other, 'link'), 'junction');
    onTestFinished(await lockFolder(folder, platform));
    onTestFinished(await lockFolder(other, platform));
    await expect(lockFolder(join(other, 'link'), platform)).rejects.toThrow(REFUSAL);
  });
});
