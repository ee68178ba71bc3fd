import { spawnSync } from 'node:child_process';
import { hasCommand, hasDisplay, install, missingLibraries } from './linux-packages.mjs';
import { buildApp, checkSandbox, findRuntime, root } from './runtime.mjs';

/** Builds the app and runs a Node script that drives it, on a virtual display if there is no other. Returns its exit status. */
export function runWithWindow(nodeArguments) {
  const runtime = findRuntime();
  const needsXvfb = !hasDisplay() && !(hasCommand('xvfb-run') && hasCommand('xauth'));
  install([...missingLibraries(runtime.binary), ...(needsXvfb ? ['xvfb', 'xauth', 'fonts-dejavu-core'] : [])]);
  checkSandbox(runtime.binary, runtime.args);
  buildApp();
  const display = hasDisplay() ? [] : ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24'];
  const [command, ...words] = [...display, process.execPath, ...nodeArguments];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, LINCHPIN_RUNTIME: JSON.stringify(runtime) };
  return spawnSync(command, words, { cwd: root, stdio: 'inherit', env }).status ?? 1;
}
