// electron-builder's hook. It sets Electron's fuses, and on Linux puts the launcher, which checks the sandbox, in front.
import { chmodSync, copyFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';

/** Nothing but our own archive can be run through the binary. */
const FUSES = {
  runAsNode: false,
  enableNodeOptionsEnvironmentVariable: false,
  enableNodeCliInspectArguments: false,
  onlyLoadAppFromAsar: true,
  grantFileProtocolExtraPrivileges: false,
};

/** The option `electronFuses` would come after this hook, and take the launcher for the binary. */
export default async function afterPack(context, changedFuses = {}) {
  const { electronPlatformName, appOutDir, packager } = context;
  await packager.addElectronFuses(context, await packager.generateFuseConfig({ ...FUSES, ...changedFuses }));
  if (electronPlatformName !== 'linux') return;
  const program = join(appOutDir, packager.executableName);
  renameSync(program, `${program}-bin`);
  copyFileSync(new URL('linux-launcher.sh', import.meta.url), program);
  chmodSync(program, 0o755);
}
