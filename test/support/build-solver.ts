import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { SCRATCH } from './cli';

/** Worker threads and the command line run from dist/, so the tests need it fresh. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build-solver.mjs'], { stdio: 'inherit' });
  return () => rmSync(SCRATCH, { recursive: true, force: true });
}
