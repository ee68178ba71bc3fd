// npm run package: installers for this system, in release/.
// With --trial: only an unpacked folder in .cache/trial, from the build and the runtime at hand, for the tests.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import builder from 'electron-builder';
import { buildApp, findRuntime, root } from './runtime.mjs';

async function packageTrial({ binary, isFallback }) {
  const electronDist = join(root, '.cache', 'trial-runtime');
  cpSync(dirname(binary), electronDist, { recursive: true });
  rmSync(join(electronDist, 'resources', 'app'), { recursive: true, force: true });
  // Playwright needs getBuiltinModule, which the older runtime lacks.
  writeFileSync(join(root, 'out', 'trial.js'), "process.getBuiltinModule ??= require;\nrequire('./main/index.js');\n");
  const forFallback = isFallback ? { electronVersion: '25.1.1', extraMetadata: { main: 'out/trial.js' } } : {};
  try {
    await builder.build({
      dir: true,
      config: { electronDist, directories: { output: '.cache/trial' }, ...forFallback },
    });
  } finally {
    rmSync(join(root, 'out', 'trial.js'));
    rmSync(electronDist, { recursive: true });
  }
}

const runtime = findRuntime();
if (process.argv.includes('--trial')) {
  await packageTrial(runtime);
} else if (runtime.isFallback) {
  console.error('A release needs current Electron, so nothing was packaged.');
  process.exitCode = 1;
} else {
  buildApp();
  await builder.build({});
}
