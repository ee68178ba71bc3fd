// electron-builder's hook. On Linux it puts the launcher, which checks the sandbox, in front of Electron.
import { chmodSync, copyFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';

export default function afterPack({ electronPlatformName, appOutDir, packager }) {
  if (electronPlatformName !== 'linux') return;
  const program = join(appOutDir, packager.executableName);
  renameSync(program, `${program}-bin`);
  copyFileSync(new URL('linux-launcher.sh', import.meta.url), program);
  chmodSync(program, 0o755);
}
