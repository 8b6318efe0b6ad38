import type { TestProjectInlineConfiguration } from 'vitest/config';

const project = (name: string, include: string, more = {}): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include: [include], ...more },
});

/** The test projects. `npm test` runs all but `browser`, which needs Chromium. */
export default [
  // Core's many short files share a process, since starting one costs more than their tests.
  // So a test restores what it sets globally, such as z.config().
  project('core', 'packages/core/test/**/*.test.ts', { isolate: false }),
  project('core without generated code', 'packages/core/test/**/*.test.ts', {
    isolate: false,
    execArgv: ['--disallow-code-generation-from-strings'],
    env: { NO_GENERATED_CODE: 'true' },
  }),
  project('packages', 'packages/{adapter,client,xml,integration,examples}/test/**/*.test.ts'),
  project('browser', 'packages/examples/browser/*.test.ts'),
];
