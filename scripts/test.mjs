// npm test [-- FILTER]: all tests, those of the real window included.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { runWithWindow } from './with-window.mjs';

const report = '.cache/test-report.json';

try {
  rmSync(report, { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  process.exitCode = runWithWindow(['node_modules/vitest/vitest.mjs', 'run', ...reporters, ...process.argv.slice(2)]);
  if (existsSync(report)) {
    const { numPassedTests, numFailedTests, numPendingTests } = JSON.parse(readFileSync(report, 'utf8'));
    console.log(`${numPassedTests} passed, ${numFailedTests} failed, ${numPendingTests} skipped`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
