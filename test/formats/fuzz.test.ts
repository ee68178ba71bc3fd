import { expect, it } from 'vitest';
import { InputError } from '../../src-solver/basics/errors';
import { Random } from '../../src-solver/basics/random';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { SAMPLES } from './samples';

const PIECES = [
  ...'\n\t ,;:"[]{}<>#%*-0179'.split(''),
  '99999999999999',
  '1e999',
  'null',
  '\0',
  '&x;',
  '__proto__',
  '\n\n',
  '*Matrix\n',
  'p edge 2 1\n',
];

function mutated(text: string, random: Random) {
  const start = random.below(text.length);
  const end = start + random.below(6);
  const other = random.below(text.length);
  const inserted = ['', PIECES[random.below(PIECES.length)], text.slice(other, other + random.below(20))][
    random.below(3)
  ];
  return text.slice(0, start) + inserted + (random.below(12) === 0 ? '' : text.slice(end));
}

it.each(SAMPLES)('every mutation of $title ends in a sound graph or a one-line error', async ({ text, format }) => {
  const random = new Random(text.length);
  for (let round = 0; round < 400; round++) {
    let input = text;
    for (let left = 1 + random.below(3); left > 0; left--) input = mutated(input, random);
    const outcome = await parseGraph(input, 'file', round % 2 ? { format } : {}).catch((error: Error) => error);
    if (outcome instanceof Error) {
      expect(
        outcome instanceof InputError && /^file\b.*$/.test(outcome.message),
        `${JSON.stringify(input)}: ${outcome.stack}`,
      ).toBe(true);
    } else {
      const { ids, nodeCount, neighbours } = outcome.graph;
      const isSound =
        new Set(ids).size === nodeCount &&
        ids.every((id) => typeof id === 'string') &&
        neighbours.every((node) => node >= 0 && node < nodeCount);
      expect(isSound, JSON.stringify(input)).toBe(true);
    }
  }
});
