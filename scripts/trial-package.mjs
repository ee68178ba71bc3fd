// Packages for trying out, from the build and the runtime at hand, which may be the fallback. They are never shipped.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import builder from 'electron-builder';
import afterPack from './after-pack.mjs';
import { root } from './runtime.mjs';

/** Builds into `output`, and returns the files made. Playwright's hold on the main process needs `isInspectable`. */
export async function packageTrial({ binary, isFallback }, { target, output, isInspectable = false }) {
  const electronDist = `${output}-runtime`;
  cpSync(dirname(binary), electronDist, { recursive: true });
  rmSync(join(electronDist, 'resources', 'app'), { recursive: true, force: true });
  const fuses = isInspectable ? { enableNodeCliInspectArguments: true } : {};
  const config = { electronDist, directories: { output }, afterPack: (context) => afterPack(context, fuses) };
  const entry = join(root, 'out', 'trial.js');
  if (isFallback) {
    config.electronVersion = '25.1.1';
    // Electron 25 does not have this fuse yet.
    fuses.grantFileProtocolExtraPrivileges = undefined;
  }
  if (isFallback && isInspectable) {
    // Playwright needs getBuiltinModule, which the older runtime lacks.
    writeFileSync(entry, "process.getBuiltinModule ??= require;\nrequire('./main/index.js');\n");
    config.extraMetadata = { main: 'out/trial.js' };
  }
  try {
    return await builder.build({ linux: [target], config });
  } finally {
    rmSync(entry, { force: true });
    rmSync(electronDist, { recursive: true });
  }
}
