import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readGraph } from '../../src-solver/formats/read-graph';
import type { ReadOptions } from '../../src-solver/formats/types';
import { connectedPairs } from '../../src-solver/graph/components';
import { readCosts } from '../../src-solver/library/reading';
import { edgeIndexOf } from '../../src-solver/network/edges';
import { hasShared, sharedPath } from '../support/shared';

const BIOGRID = 'real/biogrid/BIOGRID-PROJECT-glioblastoma_project-CHEMICALS.chemtab.txt';
/** For each table: an edge that it has, and the answer if it asks. */
const KNOWN: Record<string, [string, string, ReadOptions?]> = {
  'real/contacts/detailed_list_of_contacts_Hospital.dat': ['1157', '1232'],
  [BIOGRID]: ['EGFR', 'Cetuximab', { source: 'Official Symbol', target: 'Chemical Name' }],
  'real/pypsa/scigrid-de/lines.csv': ['1', '2_220kV'],
  'real/pypsa/scigrid-de/transformers.csv': ['10', '10_220kV'],
  'real/gridkit/highvoltage_links.csv': ['14048', '2379'],
  'real/two-mode/Galaskiewicz_CEOs_and_clubs_affiliation_network_data.2sm': ['row-1', 'column-9'],
  'real/xlsx/disease.net.default.xlsx': ['10', '20', { source: '1', target: '3' }],
  'real/xlsx/ieee39.xlsx': ['1', '39'],
  'typed/tuple-ids.edgelist': ['(1, 8)', '(0, 8)'],
  'typed/ids-with-spaces-tabs.edgelist': ['East Gate', 'Long Lane End'],
  'typed/ids-with-spaces-quoted.edgelist': ['East Gate', 'Long Lane End'],
  'typed/hash-ids.edgelist': ['#cedar', '#ash'],
  'typed/hash-ids.csv': ['#cedar', '#ash'],
  'typed/drug-columns.csv': ['D006', 'D007'],
  'typed/two-mode-named.csv': ['fir', 'club3'],
  'typed/two-mode-bare.txt': ['row-5', 'column-3'],
  'typed/time-first-header.tedges': ['26', '27'],
  'typed/costs/graph.csv': ['3', '4'],
};

const pathOf = (file: string) => sharedPath('field-files', file);
const rowsOf = (table: string) =>
  (hasShared ? readFileSync(pathOf(table), 'utf8').trim().split(/\r?\n/).slice(1) : ['-.csv']).map((line) =>
    line.split('\t'),
  );

describe.skipIf(!hasShared)("the fields' tables", () => {
  const rows = rowsOf('expected.tsv');
  const tables = rows.filter(([file, nodes]) => nodes !== '-' && (file in KNOWN || /\.(csv|txt|edgelist)$/.test(file)));

  it.each(tables)('%s has its counts and a known edge', async (file, nodes, edges, pairs, mayAsk) => {
    const [one, other, answer] = KNOWN[file] ?? ['oak', 'yew'];
    if (answer) {
      expect(mayAsk).toBe('yes');
      await expect(readGraph(pathOf(file))).rejects.toThrow('--source and --target-column');
    }
    const { graph } = await readGraph(pathOf(file), answer);
    expect([graph.nodeCount, graph.edgeCount, connectedPairs(graph)]).toEqual([nodes, edges, pairs].map(Number));
    const ends = [one, other].map((id) => graph.ids.indexOf(id));
    expect(ends).not.toContain(-1);
    expect(edgeIndexOf(graph).between(ends[0], ends[1])).toBeGreaterThanOrEqual(0);
  });

  it.each(hasShared ? rows.filter(([, nodes]) => nodes === '-') : rows)('%s is refused as a table of nodes', (file) =>
    expect(readGraph(pathOf(file))).rejects.toThrow('table of nodes'),
  );

  it('links get their places from the vertices beside them', async () => {
    const { graph } = await readGraph(pathOf('real/gridkit/highvoltage_links.csv'));
    const node = graph.ids.indexOf('613');
    expect(Array.from(graph.positions!.subarray(2 * node, 2 * node + 2))).toEqual([
      28.2456716661914, -25.8942538911696,
    ]);
  });

  it.each(rowsOf('expected-costs.tsv'))('%s has its costs', async (file, graphFile, expected) => {
    const { graph } = await readGraph(pathOf(graphFile));
    const costs = () =>
      Array.from(readCosts(pathOf(file), graph), (cost, node) => `${graph.ids[node]}=${cost}`).join(' ');
    if (expected === 'ambiguous') expect(costs).toThrow(/--cost-column|--decimal-mark/);
    else expect(costs()).toBe(expected);
  });
});
