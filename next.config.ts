import type { NextConfig } from 'next';

const config: NextConfig = {
  // PGlite finds its WebAssembly files beside its own code. The bundler follows the ingest worker
  // to its TypeScript loader, which holds a binary.
  serverExternalPackages: ['@electric-sql/pglite', 'tsx'],
  poweredByHeader: false,
  // These two keep `next dev` from writing AGENTS.md into the checkout.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm run typecheck` does this, so that a first `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Otherwise a lockfile in a parent folder is taken for the root.
  turbopack: { root: __dirname },
};

export default config;
