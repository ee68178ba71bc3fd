// Downloads Electron into the cache that its installer unpacks from. The installer would download it too, but shows
// neither its progress nor the cause of a failure.
import { createRequire } from 'node:module';

const { env, stderr } = process;
const fromElectron = createRequire(createRequire(import.meta.url).resolve('electron/package.json'));
const { downloadArtifact, initializeProxy } = fromElectron('@electron/get');
const { version } = fromElectron('./package.json');

const npmProxy = env.npm_config_https_proxy || env.npm_config_proxy;
if (npmProxy && !env.https_proxy) env.HTTPS_PROXY ||= npmProxy;
if (env.npm_config_noproxy && !env.no_proxy) env.NO_PROXY ||= env.npm_config_noproxy;
if (env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy) initializeProxy();

let shownTenths = 0;
function showProgress({ transferred, total }) {
  const tenths = Math.floor((10 * transferred) / total);
  if (!(total > 1e6 && tenths > shownTenths)) return;
  shownTenths = tenths;
  stderr.write(`  ${10 * tenths}% of ${Math.round(total / 1e6)} MB\n`);
}

console.error(`Downloading Electron ${version}`);
try {
  const hasOwnChecksums = env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums;
  await downloadArtifact({
    version,
    artifactName: 'electron',
    cacheRoot: env.electron_config_cache,
    checksums: hasOwnChecksums ? undefined : fromElectron('./checksums.json'),
    downloadOptions: { quiet: true, getProgressCallback: showProgress },
  });
} catch (error) {
  const reasons = [];
  for (let cause = error; cause; cause = cause.cause) reasons.push(cause.message || cause.code);
  console.error(`The download failed: ${reasons.join(': ')}`);
  process.exit(1);
}
