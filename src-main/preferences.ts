import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { Stored } from './stored';
import { resourcePath } from './window';

const MAX_RECENTS = 8;

const schema = z.object({ recents: z.array(z.string()), theme: z.enum(['system', 'light', 'dark']) });
const samplesSchema = z.array(
  z.object({ file: z.string(), title: z.string(), description: z.string(), credit: z.string() }),
);

export const preferences = new Stored('preferences.json', schema, { recents: [], theme: 'system' });

export function addRecent(file: string): void {
  preferences.update({
    recents: [file, ...preferences.value.recents.filter((other) => other !== file)].slice(0, MAX_RECENTS),
  });
}

export function readSamples(): z.infer<typeof samplesSchema> {
  const samples = samplesSchema.parse(JSON.parse(readFileSync(resourcePath('samples', 'index.json'), 'utf8')));
  return samples.map((sample) => ({ ...sample, file: resourcePath('samples', sample.file) }));
}
