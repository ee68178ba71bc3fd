import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };
// The tests of the real window and of packaging must not share the display or dist/ with others.
const alone = ['test/e2e/*.test.ts', 'test/package/*.test.ts'];

export default defineConfig({
  test: {
    globalSetup: ['test/support/build-solver.ts'],
    projects: [
      { test: { ...timeouts, name: 'solver', include: ['test/**/*.test.ts'], exclude: alone, maxWorkers: 2 } },
      {
        test: {
          ...timeouts,
          name: 'app',
          include: alone,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
