// npm start [-- FILE]: builds the app and opens it.
import { spawnSync } from 'node:child_process';
import { hasDisplay, install, missingLibraries } from './linux-packages.mjs';
import { buildApp, checkSandbox, findRuntime } from './runtime.mjs';

const given = process.argv.slice(2);

try {
  if (!hasDisplay()) {
    const file = given[0] ?? 'resources/samples/airports.json';
    throw new Error(
      `There is no display, so the window cannot open. The command line has the same solver:\n  npx linchpin solve ${file} -k 20 --time 5`,
    );
  }
  const { binary, args } = findRuntime();
  install(missingLibraries(binary));
  checkSandbox(binary, given);
  buildApp();
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  process.exitCode =
    spawnSync(binary, [...args, ...given], { stdio: 'inherit', cwd: process.env.INIT_CWD, env }).status ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
