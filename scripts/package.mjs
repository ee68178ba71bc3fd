// npm run package: installers for this system, in release/.
// With --trial: only an unpacked Linux folder in .cache/trial, for the tests.
import { join } from 'node:path';
import builder from 'electron-builder';
import { buildApp, findRuntime, root } from './runtime.mjs';
import { packageTrial } from './trial-package.mjs';

const runtime = findRuntime();
if (process.argv.includes('--trial')) {
  await packageTrial(runtime, { target: 'dir', output: join(root, '.cache', 'trial'), isInspectable: true });
} else if (runtime.isFallback) {
  console.error('A release needs current Electron, so nothing was packaged.');
  process.exitCode = 1;
} else {
  buildApp();
  await builder.build({});
}
