import { expect, it } from 'vitest';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { readZip } from '../support/folders';
import { linkValues, linkWords, nodeValues } from './details';
import { sampleText } from './samples';

const GRID = { kind: 'power', unit: 'MW', demand: 'load', supply: 'capacity', capacity: 'rating' };

it('EPANET has its reservoirs and tanks as sources, and its units', async () => {
  const text = '[JUNCTIONS]\nJ 1 5\n[TANKS]\nT 9\n[RESERVOIRS]\nR 9\n[PIPES]\n1 R J 100 8 1\n2 J T 50 8 1\n';
  const { graph } = await parseGraph(text, 'file');
  expect(graph.supplyModel).toEqual({ kind: 'water', unit: 'GPM', demand: 'demand', source: 'is_source' });
  expect(nodeValues(graph, 'is_source')).toEqual([false, true, true]);
  expect(graph.linkDetails!.attributes.map(({ unit }) => unit)).toEqual(['ft', 'in', undefined]);
});

it('MATPOWER keeps the rating and the reactance of each circuit', async () => {
  const { graph } = await parseGraph(sampleText('MATPOWER'), 'file');
  expect(graph.supplyModel).toEqual({ ...GRID, reactance: 'reactance', tapRatio: 'tap_ratio' });
  expect(linkValues(graph, 'rating').filter(Boolean)).toHaveLength(2);
});

const PYPSA = {
  'buses.csv': 'name,v_nom\na,200\nb,200\nc,100\nd,100\n',
  'lines.csv':
    'name,bus0,bus1,x,s_nom,s_max_pu,type,length,num_parallel\nL,a,b,40,500,0.7,,,\nM,a,b,,100,1,490-AL1/64-ST1A 220.0,100,2\n',
  'transformers.csv': 'name,bus0,bus1,x,s_nom,tap_ratio\nT,b,c,0.1,200,1.05\n',
  'links.csv': 'name,bus0,bus1,p_nom,p_min_pu\nK,d,c,30,0\nH,a,d,60,-1\n',
  'generators.csv':
    'name,bus,p_nom,active,p_nom_extendable,p_nom_opt\ngas,a,100,True,False,0\nwind,a,40,True,False,0\nold,b,9,False,False,0\nnew,d,0,True,True,7\n',
  'generators-p_max_pu.csv': ',wind\n0,1\n1,0\n',
  'storage_units.csv': 'name,bus,p_nom\ndam,c,5\n',
  'stores.csv': 'name,bus,e_nom\ntank,c,500\n',
  'loads.csv': 'name,bus\ntown,c\n',
  'loads-p_set.csv': ',town\n0,10\n1,50\n',
  'snapshots.csv': ',snapshot,objective,generators\n0,night,3,3\n1,day,1,1\n',
};

it('PyPSA has its reactances on one base, and its series by the weights of the snapshots', async () => {
  const { graph, report } = await readZip(PYPSA);
  expect(graph.supplyModel).toEqual({ ...GRID, reactance: 'reactance', tapRatio: 'tap_ratio' });
  expect(linkWords(graph)).toEqual(['a = b', 'a = b', 'a = d', 'b = c', 'd > c']);
  expect(linkValues(graph, 'rating')).toEqual([350, 100, 60, 200, 30]);
  expect(linkValues(graph, 'reactance').map((value) => Number(value).toFixed(6))).toEqual(
    [0.1, 0.035625, NaN, 0.05, NaN].map((value) => value.toFixed(6)),
  );
  expect([nodeValues(graph, 'load'), nodeValues(graph, 'capacity')]).toEqual([
    [0, 0, 20, 0],
    [130, 0, 5, 7],
  ]);
  expect(report.warnings).toContain('Did not use the table stores.csv.');
});

it('a line of an unknown type does not pass for a controlled link', async () => {
  const { graph, report } = await readZip({ ...PYPSA, 'lines.csv': PYPSA['lines.csv'].replace('490-', 'x') });
  expect(graph.supplyModel).toEqual(GRID);
  expect(report.warnings.join()).toContain('The reactance of 1 branch is not known');
});
