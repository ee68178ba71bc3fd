import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { parseGraph } from '../../src-solver/formats/read-graph';
import type { ReadOptions } from '../../src-solver/formats/types';

export type Files = Record<string, string | Uint8Array>;

export const zipOf = (files: Files, top = '') =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [top + name, Buffer.from(content)])));
export const readZip = (files: Files, options?: ReadOptions) => parseGraph(zipOf(files), 'file.zip', options);

export function folderOf(files: Files) {
  const folder = mkdtempSync(join(tmpdir(), 'linchpin-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
