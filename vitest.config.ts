import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.js';

const source = (name: string): string => fileURLToPath(new URL(`packages/${name}/src/index.ts`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^reqbind$/, replacement: source('core') },
      { find: /^@?reqbind\/(\w+)$/, replacement: source('$1') },
    ],
  },
  // A time-out here only ends a hang. Speed is the benchmarks' business.
  test: { projects, testTimeout: 60_000, hookTimeout: 60_000 },
});
