import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { z } from 'zod';
import { writeAtomically } from '../src-solver/formats/write/atomic';
import { defaultHome } from '../src-solver/runs/home';

/** A small file of the app's own. The app works on without it when the disk fails. */
export class Stored<Content extends object> {
  value: Content;
  private readonly file: string;

  constructor(name: string, schema: z.ZodType<Content>, initial: Content) {
    this.file = join(defaultHome(), name);
    try {
      this.value = schema.parse(JSON.parse(readFileSync(this.file, 'utf8')));
    } catch {
      this.value = initial;
    }
  }

  update(change: Partial<Content>): void {
    this.value = { ...this.value, ...change };
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      writeAtomically(this.file, [JSON.stringify({ format: 1, ...this.value })]);
    } catch {
      // Saving a run warns of the same disk.
    }
  }
}
