import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const sharedFolder = resolve(process.env.LINCHPIN_SHARED ?? join(__dirname, '../../../shared'));

/** Other people's data files are not part of the project; a test that needs them is skipped without them. */
export const hasShared = existsSync(join(sharedFolder, 'benchmarks'));

export const sharedPath = (...parts: string[]) => join(sharedFolder, ...parts);
