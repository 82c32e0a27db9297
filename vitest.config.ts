import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';

const SHARED = '**/*.shared.test.ts';
const POSTGRES = '**/*.postgres.test.ts';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    // Creating a PGlite database takes seconds on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['**/*.test.ts'],
          exclude: [...configDefaults.exclude, '.next/**', SHARED, POSTGRES],
        },
      },
      { extends: true, test: { name: 'shared', include: [SHARED] } },
      { extends: true, test: { name: 'postgres', include: [POSTGRES] } },
    ],
  },
});
