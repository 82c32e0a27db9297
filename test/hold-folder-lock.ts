import { lockFolder } from '@/lib/db/folder-lock';

// A child process that holds a lock for as long as its parent is connected.
const { folder, platform } = JSON.parse(process.argv[2]);
await lockFolder(folder, platform);
process.on('disconnect', () => process.exit());
process.send('locked');
