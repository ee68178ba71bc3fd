import { COST } from '../../src-solver/formats/columns/quantity';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readNodeNumbers } from '../../src-solver/formats/columns/number-files';
import { parseGraph, readGraph } from '../../src-solver/formats/read-graph';
import type { ReadOptions } from '../../src-solver/formats/types';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { costsFromAttribute, readCosts } from '../../src-solver/library/reading';
import { commandLine, scratchFile, scratchFolder } from '../support/cli';
import { nodeValues } from './details';
import { workbookOf } from './samples';

const LINKS = 'from,to\n1,2\n2,3\n';
const lines = (text: string) => text.replaceAll(' / ', '\n');

describe('a table of nodes', () => {
  const joined = (table: string | Uint8Array, options?: ReadOptions) =>
    parseGraph(LINKS, 'links', {
      ...options,
      nodes: scratchFile('places.csv', typeof table === 'string' ? lines(table) : table),
    });

  it('gives labels, positions and attributes by id, and adds no node', async () => {
    const { graph, report } = await joined(
      'Survey of 2024 / ;Bus ID;Bus Name;Lat;Lng;Load;Zip / 0;3;Fir;52,125;9,5;1.200,5;01067 / 1;1;Ash;51,125;8,5;950;80331 / 2;9;Yew;50,125;7,5;1;10115',
    );
    expect(graph).toMatchObject({ ids: ['1', '2', '3'], labels: ['Ash', '', 'Fir'], isGeographic: true });
    expect(Array.from(graph.positions!)).toEqual([8.5, 51.125, NaN, NaN, 9.5, 52.125]);
    expect([nodeValues(graph, 'Load'), nodeValues(graph, 'Zip')]).toEqual([
      [950, null, 1200.5],
      ['80331', null, '01067'],
    ]);
    expect(report.reading).toContain('"places.csv" describes 2 nodes, by its column "Bus ID"');
    expect(report.warnings.join(' ')).toMatch(/no row for 1 node: "2".*Left out 1 row .* no node for: "9"/);
  });

  it.each([
    ['without a header', '1 Ash / 2 Elm / 3 Fir', {}],
    ['with its ids last', 'name,rank,id / Fir,1,3 / Ash,2,1 / Elm,3,2', {}],
    ['with a chosen column of ids', 'id,old,name / 3,1,Ash / 1,2,Elm / 2,3,Fir', { nodeIdColumn: 'old' }],
    ['with a repeated id', 'id,name / 1,Ash / 2,Elm / 2,Oak / 3,Fir', {}],
    [
      'in a workbook',
      workbookOf({
        Notes: [['x']],
        Places: [
          ['id', 'name'],
          [1, 'Ash'],
          [2, 'Elm'],
          [3, 'Fir'],
        ],
      }),
      {},
    ],
  ])('is joined %s', async (_, table, options) =>
    expect((await joined(table, options)).graph.labels).toEqual(['Ash', 'Elm', 'Fir']),
  );

  it('is refused if it is about other nodes', () =>
    expect(joined('id,name / 7,Ash / 8,Elm')).rejects.toThrow(
      'places.csv: it has none of the graph\'s ids, such as "1"',
    ));

  it('keeps numbers that are in doubt as text, which costs then ask about', async () => {
    const { graph } = await joined('id;cost / 1;1.200 / 2;950 / 3;5');
    expect(() => costsFromAttribute(graph, 'cost')).toThrow('--decimal-mark');
    expect(Array.from(costsFromAttribute(graph, 'cost', { decimalMark: 'comma' }))).toEqual([1200, 950, 5]);
  });

  it.each([
    ['lines.csv', 'buses.csv', '1', 'Ash'],
    ['high_links.csv', 'high_vertices.csv', '1', 'Ash'],
    ['Edges-2020.tsv', 'Nodes-2020.csv', '1', 'Ash'],
    ['a_edges.csv', 'b_nodes.csv', '1', undefined],
    ['edges.csv', 'nodes.csv', '7', undefined],
  ])('beside %s as %s, with ids from %s, gives the label %s', async (edges, nodes, first, label) => {
    const folder = scratchFolder();
    scratchFile(nodes, `id,name\n${first},Ash\n${+first + 1},Elm\n`, folder);
    expect((await readGraph(scratchFile(edges, LINKS, folder))).graph.labels?.[0]).toBe(label);
  });

  it('names the answer on the command line, with costs from a chosen column', () => {
    const folder = scratchFolder();
    scratchFile('places.csv', lines('id;name;repair;guard / 1;Ash;9;3.000 / 2;Elm;9;2.000 / 3;Fir;9;500'), folder);
    const [graph, places] = [scratchFile('g.csv', LINKS, folder), join(folder, 'places.csv')];
    const solve = ['solve', graph, '--nodes', places, '--costs', places, '-k', 2000, '--iterations', 5];
    const cli = commandLine();
    expect(cli.run(...solve)).toMatchObject({ status: 2, stderr: expect.stringContaining('--cost-column') });
    expect(cli.run(...solve, '--cost-column', 'guard', '--decimal-mark', 'comma').stdout).toContain(
      'at a cost of 2,000',
    );
  });
});

describe('costs', () => {
  const graph = graphFromEdges(3, []);
  const read = (text: string | Uint8Array, options = {}) =>
    Array.from(
      readCosts(scratchFile('costs', typeof text === 'string' ? lines(text) : text), graph, undefined, options),
    );

  it.each([
    ['id,zone,Cost (EUR) / 0,7,4 / 1,7,2.5 / 2,8,0', [4, 2.5, 0]],
    ['id,zone,repair / 0,7,4 / 1,7,2.5 / 2,8,0', [4, 2.5, 0]],
    ['id,size,repair / 0,7,$4 / 1,7,$2.5 / 2,8,$0', [4, 2.5, 0]],
    ['0,Ash,4 / 1,Elm,2.5 / 2,Fir,0', [4, 2.5, 0]],
    ['Repairs / id,cost / -,kEUR / 0,4 / 1,2.5 / 2,0 / Total,6.5', [4, 2.5, 0]],
    ['id;cost / 0;1.200 / 1;1.250.000 / 2;950', [1200, 1250000, 950]],
    ['id;cost / 0;1.200,5 € / 1;1.050 € / 2;80 €', [1200.5, 1050, 80]],
    ['id,cost / 0,"1,200.5" / 1,"1,050" / 2,1e3', [1200.5, 1050, 1000]],
    ["id;cost / 0;CHF 1'200.50 / 1;CHF 1\u202f050 / 2;12,34,567", [1200.5, 1050, 1234567]],
    ['id,cost / 0,1.125 / 1,0.250 / 2,3', [1.125, 0.25, 3]],
    ['id,cost / 0,1.127 / 1,2.254 / 2,3.981', [1.127, 2.254, 3.981]],
    ['Cost (EUR) / 1.200,5 / 950 / 1.050', [1200.5, 950, 1050]],
    ['id,cost / 0,４ / 1,２．５ / 2,0', [4, 2.5, 0]],
    ['4,5 / 7,25 / 9,5', [4.5, 7.25, 9.5]],
    ['$ 4 / $ 2.5 / $ 0', [4, 2.5, 0]],
  ])('in %j are %j', (text, costs) => expect(read(text)).toEqual(costs));

  it('are read from a workbook', () =>
    expect(
      read(
        workbookOf({
          Costs: [
            ['id', 'cost'],
            [2, 0],
            [1, 2.5],
            [0, 4],
          ],
        }),
      ),
    ).toEqual([4, 2.5, 0]));

  it.each([
    ['0,101,4 / 1,102,2.5 / 2,103,0', '2 ("101"), 3 ("4"); name it with --cost-column', { column: '3' }, [4, 2.5, 0]],
    ['id,cost 2020,cost 2021 / 0,1,4 / 1,1,5 / 2,1,6', '--cost-column', { column: 'Cost 2021' }, [4, 5, 6]],
    ['id;cost / 0;1.200 / 1;950 / 2;5', '"1.200" may be 1.2 or 1200', { decimalMark: 'comma' }, [1200, 950, 5]],
    ['id;cost / 0;1,200 / 1;950 / 2;5', '--decimal-mark', { decimalMark: 'comma' }, [1.2, 950, 5]],
  ])('in %j are asked about', (text, message, options, costs) => {
    expect(() => read(text)).toThrow(message);
    expect(read(text, options)).toEqual(costs);
  });

  it.each([
    ['id;cost / 0;1,5 / 1;2.5 / 2;3', '"2.5" has a decimal point, but "1,5" a decimal comma'],
    ['id,cost / 0,5k / 1,950 / 2,3', '"5k" and "950" are not in the same unit'],
    ['id,cost / 0,$5 / 1,€6 / 2,3', 'not in the same unit'],
    ['id,cost / 0,1,5 / 1,2 / 2,3', 'more cells than the first row'],
    ['id,zone,cost / 0,1,high / 1,1,low / 2,1,low', 'line 2: node "0" costs "high"'],
    ['id,cost / 0,1 / 1,n/a / 2,3', 'line 3: node "1" has no cost'],
  ])('in %j are refused', (text, message) => expect(() => read(text)).toThrow(message));

  it('share their reader with any other quantity', () => {
    const weight = { ...COST, noun: 'weight', names: [/people/], advice: 'count it as 0' };
    const file = scratchFile('people', lines('id,cost,people / 0,1,300 / 1,1,-2'));
    expect(() => readNodeNumbers(file, graph, weight, {}, () => undefined)).toThrow('of 0 or more; count it as 0');
    expect(Array.from(readNodeNumbers(file, graph, weight, { missingAsZero: true }, () => undefined))).toEqual([
      300, 0, 0,
    ]);
  });
});
