import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Library from '../../src-solver';

/** The library of an earlier version, to measure beside this one: a built checkout in `LINCHPIN_RELEASE`. */
export function release(): Pick<typeof Library, 'solve' | 'evaluate'> {
  const folder = process.env.LINCHPIN_RELEASE;
  if (!folder) throw new Error('this suite needs LINCHPIN_RELEASE, the folder of a built checkout to compare with');
  return createRequire(__filename)(resolve(folder, 'dist/index.js'));
}
