import type { TestProjectInlineConfiguration } from 'vitest/config';

const project = (name: string, include: string, more = {}): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include: [include], ...more },
});

/** The test projects. `npm test` runs all but `browser`, which needs Chromium. */
export default [
  project('core', 'packages/core/test/**/*.test.ts'),
  project('core without generated code', 'packages/core/test/**/*.test.ts', {
    execArgv: ['--disallow-code-generation-from-strings'],
    env: { NO_GENERATED_CODE: 'true' },
  }),
  project('packages', 'packages/{adapter,xml,integration,examples}/test/**/*.test.ts'),
  project('browser', 'packages/examples/browser/*.test.ts'),
];
