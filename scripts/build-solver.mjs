// Builds the library, the command line and the search worker into dist/. `--types` adds the declarations.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const entries = {
  index: 'src-solver/index.ts',
  cli: 'src-solver/cli/main.ts',
  'search-worker': 'src-solver/engine/search-worker.ts',
};

await build({
  entryPoints: entries,
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  logLevel: 'warning',
});

if (process.argv.includes('--types')) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
}
