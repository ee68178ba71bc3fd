// Remakes resources/catalogue.json from the benchmark tables: npx tsx scripts/build-catalogue.ts
import { writeFileSync } from 'node:fs';
import { shapeOf } from '../src-solver/graph/shape';
import { benchmarkTable, problemOfRow } from '../test/bench/tables';

const sources = {
  cnp: 'best published in 2023: Zhou, Li, Hao and Glover, INFORMS Journal on Computing',
  hops: 'Salemi and Buchanan, repository halisalemi/DCNP',
};

async function main(): Promise<void> {
  const graphs = new Map<string, { nodes: number; edges: number; shape: string; results: object[] }>();
  for (const source of ['cnp', 'hops'] as const) {
    for (const row of benchmarkTable(source)) {
      const { graph } = await problemOfRow(row);
      const shape = shapeOf(graph);
      const known = graphs.get(shape) ?? { nodes: graph.nodeCount, edges: graph.edgeCount, shape, results: [] };
      const hops = row.hops ? Number(row.hops) : undefined;
      known.results.push({
        name: row.name,
        budget: Number(row.budget),
        hops,
        value: Number(row.record),
        proven: row.proven === 'yes',
        source,
      });
      graphs.set(shape, known);
    }
  }
  const lines = Array.from(graphs.values(), (graph) => JSON.stringify(graph));
  writeFileSync(
    'resources/catalogue.json',
    `{"sources":${JSON.stringify(sources)},"graphs":[\n${lines.join(',\n')}\n]}\n`,
  );
}

void main();
