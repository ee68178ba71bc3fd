// Builds the library, the command line, the workers and the map into dist/. `--types` adds the declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

/** Each starts a process or a thread, so the time that it takes to load counts. */
const cachedEntries = {
  cli: 'src-solver/cli/main.ts',
  'search-worker': 'src-solver/engine/threads/search-worker.ts',
  'prover-worker': 'src-solver/engine/threads/prover-worker.ts',
};
/** Every command needs these, and they load sooner as a part of its bundle. */
const BUNDLED = ['zod', 'commander'];
/** Few files need these. */
const LAZY = /^(fflate|saxes|iconv-lite)$/;

const common = { outdir: 'dist', bundle: true, platform: 'node', format: 'cjs', target: 'node18', logLevel: 'warning' };
const licenceComment = (names) => `/* ${licencesOf(names.map((name) => `node_modules/${name}`))}*/`;

/** The map is a file of its own, so that only a command that draws one has to load the outline of the world. */
const mapApart = {
  name: 'map-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/map$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: './map.js', external: true } : undefined,
    ),
};

/** A lazy package is loaded when one of its exports is first used. Any other stays a dependency, unless it is bundled. */
const packages = {
  name: 'packages',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^.]/ }, ({ path, kind, namespace }) => {
      if (kind === 'entry-point' || BUNDLED.includes(path)) return undefined;
      return LAZY.test(path) && namespace !== 'lazy' ? { path, namespace: 'lazy' } : { path, external: true };
    });
    // Zod's messages in other languages would be a fifth of the bundle.
    onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export { default as en } from './en.js';" }));
    onLoad({ filter: LAZY, namespace: 'lazy' }, ({ path }) => ({
      contents: `let loaded; for (const name of ${JSON.stringify(Object.keys(createRequire(import.meta.url)(path)))})
        Object.defineProperty(exports, name, { enumerable: true, get: () => (loaded ??= require('${path}'))[name] });`,
    }));
  },
};

async function buildCached() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: cachedEntries,
    plugins: [mapApart, packages],
    write: false,
  });
  // V8 would take an old cache for a new bundle of the same length.
  rmSync('dist/bundles', { recursive: true, force: true });
  mkdirSync('dist/bundles', { recursive: true });
  for (const { path, text } of outputFiles) {
    const name = basename(path);
    // A script that is run from a cache cannot import by itself.
    const code = text.replace(/^#!.*/, '').replace(/\bimport\("/g, 'importModule("');
    const licences = name === 'cli.js' ? licenceComment(BUNDLED) : '';
    writeFileSync(join('dist/bundles', name), `(function (require, __dirname, importModule) {${code}\n})\n${licences}`);
    copyFileSync('scripts/cached-entry.cjs', join('dist', name));
    chmodSync(join('dist', name), 0o755);
  }
}

/** One small solve, so that the caches hold the code that a solve needs. */
function fillCaches() {
  const home = mkdtempSync(join(tmpdir(), 'linchpin-build-'));
  const edges = Array.from({ length: 300 }, (_, edge) => `${edge >> 1} ${(edge * edge + 1) % 149}\n`);
  const words = ['dist/cli.js', 'solve', '-', '-k', '12', '--prove', '--threads', '2', '--iterations', '20'];
  const env = { ...process.env, LINCHPIN_HOME: home, LINCHPIN_BUILDING_CACHE: resolve('dist') };
  try {
    execFileSync(process.execPath, words, { env, input: edges.join(''), stdio: 'pipe', timeout: 60_000 });
  } catch ({ message }) {
    console.warn(`The command line will start more slowly, because a trial solve failed: ${message}`);
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

await Promise.all([
  buildCached(),
  build({ ...common, entryPoints: { index: 'src-solver/index.ts' }, packages: 'external', plugins: [mapApart] }),
  build({
    ...common,
    entryPoints: { map: 'src-solver/layout/map.ts' },
    minifyWhitespace: true,
    // These are no dependencies of the installed package, so they go into that file, with their licences.
    banner: { js: licenceComment(['d3-geo', 'd3-array', 'topojson-client', 'world-atlas']) },
  }),
]);
fillCaches();

if (process.argv.includes('--types')) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
}
