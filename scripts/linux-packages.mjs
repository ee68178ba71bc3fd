import { execFileSync, spawnSync } from 'node:child_process';

// Ubuntu 24.04 and Debian 13 add t64 to some names.
const LIBRARIES = [
  'fonts-dejavu-core',
  'libgtk-3-0t64 | libgtk-3-0',
  'libnss3',
  'libasound2t64 | libasound2',
  'libgbm1',
];

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function hasCommand(name) {
  return spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;
}

export function missingLibraries(binary) {
  const isMissing =
    process.platform === 'linux' && spawnSync('ldd', [binary], { encoding: 'utf8' }).stdout?.includes('not found');
  return isMissing ? LIBRARIES : [];
}

/** Installs Debian packages as root; anyone else gets the one command that does. */
export function install(packages) {
  if (packages.length === 0) return;
  if (!hasCommand('apt-get')) throw new Error(`System packages are missing. Debian calls them: ${packages.join(', ')}`);
  const command = `apt-get update && apt-get satisfy -y --no-install-recommends "${packages.join(', ')}"`;
  if (process.getuid() !== 0)
    throw new Error(`System packages are missing. Install them with:\n  sudo sh -c '${command}'`);
  console.error(`Installing ${packages.join(', ')}`);
  execFileSync('sh', ['-c', command], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
