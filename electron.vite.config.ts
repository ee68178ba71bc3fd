import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

// The targets are those of the oldest runtime that the app runs on, Electron 25. All is bundled: a package needs no modules.
const forNode = (input: Record<string, string>) => ({
  build: {
    target: 'node18',
    externalizeDeps: false,
    rollupOptions: {
      input,
      output: { format: 'cjs' as const, entryFileNames: '[name].js', chunkFileNames: 'chunks/[name].js' },
    },
  },
});

export default defineConfig({
  main: forNode({
    index: 'src-main/index.ts',
    helper: 'src-main/processes/helper.ts',
    solver: 'src-main/processes/solver.ts',
    'search-worker': 'src-solver/engine/search-worker.ts',
    'prover-worker': 'src-solver/engine/prover-worker.ts',
  }),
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
