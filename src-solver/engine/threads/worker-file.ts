import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** A worker's bundle lies beside the running bundle or its folder of chunks; run from source, it lies in dist/. */
export function workerFile(name: 'search-worker' | 'prover-worker'): string {
  const places = ['.', '..', '../../../dist'].map((folder) => join(__dirname, folder, `${name}.js`));
  return places.find((file) => existsSync(file)) ?? places[0];
}
