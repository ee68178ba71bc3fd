import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { licencesOf, packageOf, SAMPLE_PACKAGES } from './scripts/licences.mjs';

const shipped = new Set(SAMPLE_PACKAGES);

/** Each part of the build adds the packages that it bundles to out/licences. */
const withLicences: Plugin = {
  name: 'with-licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    for (const folder of modules.map(packageOf)) if (folder) shipped.add(folder);
    mkdirSync('out/licences', { recursive: true });
    copyFileSync('LICENSE', 'out/licences/LICENSE.txt');
    writeFileSync('out/licences/THIRD-PARTY.txt', licencesOf(shipped));
  },
};

// The targets are those of the oldest runtime that the app runs on, Electron 25. All is bundled: a package needs no modules.
const forNode = (input: Record<string, string>, plugins: Plugin[] = []) => ({
  plugins: [...plugins, withLicences],
  build: {
    target: 'node18',
    externalizeDeps: false,
    rollupOptions: {
      input,
      output: { format: 'cjs' as const, entryFileNames: '[name].js', chunkFileNames: 'chunks/[name].js' },
    },
  },
});

/** HiGHS reads its WebAssembly from beside its own chunk. Its CommonJS build, since Electron 25 has no ES modules. */
const withHighs: Plugin = {
  name: 'with-highs',
  enforce: 'pre',
  resolveId: (id) => (id === 'highs' ? resolve('node_modules/highs/build/highs.js') : undefined),
  generateBundle() {
    const source = readFileSync('node_modules/highs/build/highs.wasm');
    this.emitFile({ type: 'asset', fileName: 'chunks/highs.wasm', source });
  },
};

/** So does SQLite. */
const withSqlite: Plugin = {
  name: 'with-sqlite',
  generateBundle() {
    const source = readFileSync('node_modules/sql.js/dist/sql-wasm.wasm');
    this.emitFile({ type: 'asset', fileName: 'chunks/sql-wasm.wasm', source });
  },
};

export default defineConfig({
  main: forNode(
    {
      index: 'src-main/index.ts',
      helper: 'src-main/processes/helper.ts',
      solver: 'src-main/processes/solver.ts',
      'search-worker': 'src-solver/engine/threads/search-worker.ts',
      'prover-worker': 'src-solver/engine/threads/prover-worker.ts',
    },
    [withHighs, withSqlite],
  ),
  preload: forNode({ index: 'src-main/preload.ts' }),
  renderer: {
    root: 'src-renderer',
    plugins: [svelte(), withLicences],
    worker: { format: 'es', plugins: () => [withLicences] },
    build: {
      target: 'chrome114',
      minify: true,
      chunkSizeWarningLimit: 2000,
      rollupOptions: { input: 'src-renderer/index.html' },
    },
  },
});
