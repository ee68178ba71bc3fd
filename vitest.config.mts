import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build-solver.ts'],
    // The tests of the real window and of packaging must not share the display or dist/ with others.
    fileParallelism: false,
    // Under Xvfb a window has once drawn nothing, for no known reason. Only such a wait is tried again.
    retry: { count: 1, condition: /locator\.waitFor: Timeout/ },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
