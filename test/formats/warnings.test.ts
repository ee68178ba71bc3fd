import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parseGraph } from '../../src-solver/formats/read-graph';

const LINES = 'name,bus0,bus1\nL1,a,b\nL2,b,c\n';
const pypsa = (files: Record<string, string>) => {
  const all = { 'buses.csv': 'name,v_nom\na,380\nb,380\nc,220\n', 'lines.csv': LINES, ...files };
  return parseGraph(
    zipSync(Object.fromEntries(Object.entries(all).map(([name, text]) => [name, Buffer.from(text)]))),
    'grid.zip',
  );
};

it.each([
  ['Source,Target\nAnn,Bob;Cy\nBob,Cy\n', 'Took "Bob;Cy" as one node'],
  ['from_bus,to_bus,in_service\n1,2,True\n2,3,False\n', 'Kept the rows whose "in_service" is "False"'],
  ['L0 a x\nL1 a y\nL2 b x\n', 'use --source 2 --target-column 3'],
  ['1 2 0.5 0.25\n3 4 0.75 0.5\n5 6 0.1 0.2\n', 'might be a table of nodes'],
])('%j is read with a warning', async (text, warning) =>
  expect((await parseGraph(text, 'edges.txt')).report.warnings.join()).toContain(warning),
);

it.each([
  [{ 'buses.csv': 'Buses of 2030,\nname,v_nom\na,380\nb,380\nc,220\n' }, 'the header in the first row'],
  [{ 'buses.csv': 'v_nom,name\n380,a\n220,b\n110,c\n' }, 'the name of each bus in the first column'],
  [{ 'lines.csv': 'name,bus0,bus1\n' }, 'no active line'],
])('a PyPSA folder with %j is refused', (files, message) => expect(pypsa(files)).rejects.toThrow(message));

it('a PyPSA load without a number is pointed out', async () => {
  const { report } = await pypsa({ 'loads.csv': 'name,bus,p_set\nd1,a,5\nd2,b,n/a\nd3,c,7\n' });
  expect(report.warnings).toEqual(['Counted 1 load without a number in p_set as 0.']);
});

it('an expression with spaces is one cell of a MATPOWER matrix', async () => {
  const text = 'mpc.bus = [1 3 0; 2 1 9];\nmpc.branch = [\n1 2 1 / 3 2 - 1 -1 250 0 0 0 0 1\n];\n';
  expect((await parseGraph(text, 'case.m')).report).toMatchObject({ edges: 1, warnings: [] });
});
