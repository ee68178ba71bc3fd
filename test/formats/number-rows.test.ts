import { expect, it } from 'vitest';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { edgeValues } from './details';

const COUNT = 3000;
const SPELLINGS = ['7', '0.25', '-3', '+2.5', '1e-3', '2.5E+2', '0.12345678901234567', '.5', '4.'];
const weights = Array.from({ length: COUNT }, (_, edge) => SPELLINGS[edge % SPELLINGS.length]);

it.each([
  ['an edge list', '', (ends: string, weight: string) => `${ends} ${weight}`],
  ['dictionaries', '', (ends: string, weight: string) => `${ends} {'weight': ${weight}}`],
  [
    'dictionaries with other keys in turn',
    '',
    (ends: string, weight: string) => `${ends} {${weight === '-3' ? '' : "'cost': 1, "}'weight': ${weight}}`,
  ],
  ['DIMACS', `p sp ${COUNT + 1} ${COUNT}\n`, (ends: string, weight: string) => `a ${ends} ${weight}`],
  [
    'Matrix Market',
    `%%MatrixMarket matrix coordinate real general\n${COUNT + 1} ${COUNT + 1} ${COUNT}\n`,
    (ends: string, weight: string) => `${ends} ${weight}`,
  ],
])('long files keep each weight, however it is spelled: %s', async (_, header, rowOf) => {
  const rows = weights.map((weight, edge) => rowOf(`${edge + 1} ${edge + 2}`, weight));
  const { graph } = await parseGraph(header + rows.join('\n'), 'path.txt');
  expect(edgeValues(graph, 'weight')).toEqual(weights.map(Number));
});
