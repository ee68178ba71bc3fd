import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

// The targets are those of the oldest runtime that the app runs on, Electron 25. All is bundled: a package needs no modules.
const forNode = (input: Record<string, string>, plugins: Plugin[] = []) => ({
  plugins,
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
    for (const [name, file] of Object.entries({ 'highs.wasm': 'build/highs.wasm', 'highs.LICENSE': 'LICENSE' })) {
      this.emitFile({ type: 'asset', fileName: `chunks/${name}`, source: readFileSync(`node_modules/highs/${file}`) });
    }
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
    [withHighs],
  ),
  preload: forNode({ index: 'src-main/preload.ts' }),
  renderer: {
    root: 'src-renderer',
    plugins: [svelte()],
    build: {
      target: 'chrome114',
      minify: true,
      chunkSizeWarningLimit: 2000,
      rollupOptions: { input: 'src-renderer/index.html' },
    },
  },
});
