// Builds the library, the command line, the workers and the map into dist/. `--types` adds the declarations.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const entries = {
  index: 'src-solver/index.ts',
  cli: 'src-solver/cli/main.ts',
  'search-worker': 'src-solver/engine/threads/search-worker.ts',
  'prover-worker': 'src-solver/engine/threads/prover-worker.ts',
};

const common = { outdir: 'dist', bundle: true, platform: 'node', format: 'cjs', target: 'node18', logLevel: 'warning' };

/** The map is a file of its own, so that only a command that draws one has to load the outline of the world. */
const mapApart = {
  name: 'map-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/map$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: './map.js', external: true } : undefined,
    ),
};
/** These are no dependencies of the installed package, so they go into that file, with their licences. */
const licences = licencesOf(
  ['d3-geo', 'd3-array', 'topojson-client', 'world-atlas'].map((name) => `node_modules/${name}`),
);

await Promise.all([
  build({ ...common, entryPoints: entries, packages: 'external', plugins: [mapApart] }),
  build({
    ...common,
    entryPoints: { map: 'src-solver/layout/map.ts' },
    minifyWhitespace: true,
    banner: { js: `/* ${licences}*/` },
  }),
]);

if (process.argv.includes('--types')) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
}
