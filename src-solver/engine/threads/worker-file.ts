import { existsSync } from 'node:fs';
import { join } from 'node:path';

export type WorkerName = 'search-worker' | 'prover-worker';

/** A worker's bundle lies beside the running bundle or its folder of chunks; run from source, it lies in dist/. */
export function workerFile(name: WorkerName): string {
  const places = ['.', '..', '../../../dist'].map((folder) => join(__dirname, folder, `${name}.js`));
  return places.find((file) => existsSync(file)) ?? places[0];
}
