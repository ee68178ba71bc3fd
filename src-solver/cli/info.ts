import type { Command } from 'commander';
import { formatNumber } from '../basics/format';
import { evaluate } from '../damage/evaluate';
import { publishedResults } from '../experiments/catalogue';
import { GRAPH_FORMATS } from '../formats/types';
import { fingerprintOf } from '../graph/fingerprint';
import { edgeAttributeNames } from '../network/edges';
import { READ_OPTION_NAMES } from '../question/question';
import { addReadOptions, importOf, questionOf, type Flags } from './options';
import { printable, printJson } from './output';

export function addInfo(program: Command): void {
  const command = program
    .command('info')
    .description('show how a graph file is read')
    .argument('<file>')
    .option('--json', 'print JSON');
  addReadOptions(command).action(async (file: string, flags: Flags) => {
    const { graph, report } = await importOf(file, questionOf(flags, READ_OPTION_NAMES), true);
    const { connectedPairs, componentCount, largestComponent } = evaluate(
      { graph, goal: { kind: 'pairs', budget: 0 } },
      [],
    );
    const attributes = graph.attributes.map(({ name }) => name);
    const edgeAttributes = edgeAttributeNames(graph);
    const published = publishedResults(graph);
    if (flags.json) {
      return printJson({
        ...report,
        connectedPairs,
        componentCount,
        largestComponent,
        attributes,
        edgeAttributes,
        fingerprint: fingerprintOf(graph),
        published,
      });
    }
    const lines = [
      ['Format', GRAPH_FORMATS[report.format]],
      ...(report.reading ? [['Reading', report.reading]] : []),
      ['Nodes', formatNumber(report.nodes)],
      ['Edges', formatNumber(report.edges)],
      ['Connected pairs', formatNumber(connectedPairs)],
      ['Components', `${formatNumber(componentCount)}, the largest of ${formatNumber(largestComponent)} nodes`],
      ...(attributes.length > 0 ? [['Attributes', attributes.join(', ')]] : []),
      ...(graph.edgeDetails ? [['Edge attributes', edgeAttributes.join(', ')]] : []),
      ...published.map(({ name, budget, hops, value, proven, source }) => [
        'Benchmark',
        `${name}: -k ${budget}${hops ? ` --hops ${hops}` : ''} gives ${formatNumber(value)}${proven ? ', proven optimal' : ''} (${source})`,
      ]),
      ...report.warnings.map((warning) => ['Note', warning]),
    ];
    for (const [name, value] of lines) console.log(`${name.padEnd(17)}${printable(value)}`);
  });
}
