import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { Random } from '../../src-solver/basics/random';
import type { ReadOptions } from '../../src-solver/formats/types';
import { geopackageOf, pbfOf } from '../formats/map-samples';
import { projectPath, scratchFile, scratchFolder } from '../support/cli';
import { grouped, measured, median, table } from './report';

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const PROBE = `import { readGraph } from './src-solver/formats/read-graph';
  import { packGraph } from './src-solver/runs/graph-store';
  const soFar = () => ({ seconds: performance.now() / 1000, megabytes: process.resourceUsage().maxRSS / 1024 });
  readGraph(process.argv[2], JSON.parse(process.argv[3])).then(({ graph }) => {
    const read = soFar();
    packGraph(graph, 'graph');
    console.log(JSON.stringify({ read, packed: soFar(), edges: graph.edgeCount }));
  });`;

/** Reads and packs a file in a new process, with the source that lies in a folder. */
function probeOf(root: string, name: string) {
  const outfile = projectPath('.cache', `${name}.cjs`);
  const env = { ...process.env, NODE_PATH: join(root, 'node_modules') };
  buildSync({
    stdin: { contents: PROBE, resolveDir: root },
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
  });
  return (file: string, options: ReadOptions = {}): { read: Cost; packed: Cost; edges: number } =>
    JSON.parse(execFileSync(process.execPath, [outfile, file, JSON.stringify(options)], { encoding: 'utf8', env }));
}

/** Random ends among a fifth as many nodes: the worst case for the processor's caches. */
function edgeListOf(edgeCount: number, isWeighted: boolean, folder: string) {
  const file = scratchFile('edges.txt', '', folder);
  const random = new Random(1);
  const row = () =>
    `${random.below(edgeCount / 5)} ${random.below(edgeCount / 5)}${isWeighted ? ` ${random.fraction().toFixed(3)}` : ''}\n`;
  for (let written = 0; written < edgeCount; written += 100_000)
    appendFileSync(file, Array.from({ length: 100_000 }, row).join(''));
  return file;
}

/** Beside the release whose folder LINCHPIN_RELEASE names, if it is set. The two take turns. */
export async function reading() {
  const release = process.env.LINCHPIN_RELEASE;
  const probes = [probeOf(projectPath(), 'read-now'), ...(release ? [probeOf(release, 'read-release')] : [])];
  const rows = [];
  for (const [edgeCount, isWeighted] of [
    [1_000_000, false],
    [10_000_000, false],
    [10_000_000, true],
  ] as const) {
    const rounds = await measured(`reading ${edgeCount} ${isWeighted} ${probes.length}`, () => {
      const folder = scratchFolder();
      const file = edgeListOf(edgeCount, isWeighted, folder);
      const results = [1, 2, 3].map(() => probes.map((probe) => probe(file)));
      rmSync(folder, { recursive: true });
      return results;
    });
    const cell = (stage: 'read' | 'packed', cost: keyof Cost) => {
      const [now, before] = probes.map((_, side) => median(rounds.map((round) => round[side][stage][cost])));
      return now.toFixed(cost === 'seconds' ? 2 : 0) + (before ? ` (${(now / before).toFixed(2)}×)` : '');
    };
    const costs = (['read', 'packed'] as const).flatMap((stage) => [cell(stage, 'seconds'), cell(stage, 'megabytes')]);
    rows.push([`${grouped(edgeCount)}${isWeighted ? ', weighted' : ''}`, ...costs]);
  }
  return table(['Edges', 'Read (s)', 'Peak (MB)', 'Read and packed (s)', 'Peak (MB)'], rows);
}

const rowsOf = <Row>(count: number, rowOf: (place: number) => Row) =>
  Array.from({ length: count }, (_, place) => rowOf(place));
/** Streets in blocks of 100 m, each of which ends in the middle of another. */
const streetsOf = (count: number) =>
  rowsOf(count, (place) => {
    const [x, y] = [1000 + 100 * ((place >> 1) % 300), 100 * Math.floor(place / 600)];
    return place % 2
      ? [
          [x + 50, y],
          [x + 53, y + 50],
          [x + 50, y + 100],
        ]
      : [
          [x, y],
          [x + 20, y],
          [x + 100, y],
        ];
  });
const frameOf = (columns: string[], data: unknown[][]) => ({
  _class: 'DataFrame',
  _object: JSON.stringify({ columns, index: Array.from(data.keys()), data }),
});

/** By title: the files of a network with so many links, the first of which is opened, or else their folder. */
const NETWORKS: Record<
  string,
  (count: number) => Promise<Record<string, string | Uint8Array>> | Record<string, string | Uint8Array>
> = {
  'PSS/E': (count) => ({
    'case.raw': `0, 100.0, 33\n\n\n${rowsOf(count + 1, (bus) => `${bus + 1},'B${bus}',110,1\n`).join('')}0\n0\n0\n0\n${rowsOf(count, (bus) => `${bus + 1},${bus + 2},'1',0.01,0.1,0,100\n`).join('')}0\n0\nQ\n`,
  }),
  pandapower: (count) => ({
    'net.json': JSON.stringify({
      _class: 'pandapowerNet',
      _object: {
        bus: frameOf(
          ['vn_kv'],
          rowsOf(count + 1, () => [110]),
        ),
        line: frameOf(
          ['from_bus', 'to_bus', 'length_km', 'x_ohm_per_km'],
          rowsOf(count, (bus) => [bus, bus + 1, 2, 0.4]),
        ),
      },
    }),
  }),
  WNTR: (count) => ({
    'model.json': JSON.stringify({
      version: 'wntr',
      nodes: rowsOf(count + 1, (name) => ({ name, coordinates: [name, 0] })),
      links: rowsOf(count, (name) => ({ name, start_node_name: name, end_node_name: name + 1, length: 5 })),
    }),
  }),
  GMNS: (count) => ({
    'node.csv': `node_id,x_coord,y_coord\n${rowsOf(count + 1, (node) => `${node},${node},0\n`).join('')}`,
    'link.csv': `link_id,from_node_id,to_node_id,length\n${rowsOf(count, (link) => `${link},${link},${link + 1},5\n`).join('')}`,
  }),
  PBF: (count) => ({ 'roads.pbf': pbfOf(count) }),
  'GeoPackage, joined': async (count) => ({
    'roads.gpkg': await geopackageOf({ roads: streetsOf(count).map((points, place) => [`S${place}`, ...points]) }),
  }),
  'WKT, joined': (count) => ({
    'roads.csv': `name,WKT\n${streetsOf(count)
      .map((points, place) => `S${place},"LINESTRING (${points.map((point) => point.join(' '))})"\n`)
      .join('')}`,
  }),
  'GTFS, joined': (count) => ({
    'stops.txt': `stop_id,stop_name,stop_lon,stop_lat\n${rowsOf(count, (stop) => `${stop},S${stop >> 1},${(stop % 500) / 1000},${Math.floor(stop / 500) / 500}\n`).join('')}`,
    'stop_times.txt': `trip_id,stop_id,stop_sequence\n${rowsOf(count, (stop) => `${Math.floor(stop / 50)},${stop},${stop}\n`).join('')}`,
  }),
};

export async function formats() {
  const probe = probeOf(projectPath(), 'read-now');
  const rows = [];
  for (const [title, filesOf] of Object.entries(NETWORKS)) {
    const joins = title.startsWith('GTFS') ? { stations: true, walk: 200 } : { splitLines: true, snap: 0.5 };
    const costs: Cost[] = [];
    for (const count of [50_000, 500_000]) {
      const cost = await measured(`formats ${title} ${count}`, async () => {
        const folder = scratchFolder();
        const files = Object.entries(await filesOf(count)).map(([name, content]) => scratchFile(name, content, folder));
        const { read } = probe(files.length > 1 ? folder : files[0], title.endsWith('joined') ? joins : {});
        rmSync(folder, { recursive: true });
        return read;
      });
      costs.push(cost);
    }
    rows.push([title, ...costs.flatMap(({ seconds, megabytes }) => [seconds.toFixed(2), megabytes.toFixed(0)])]);
  }
  return table(['Format', '50,000 links (s)', 'Peak (MB)', '500,000 links (s)', 'Peak (MB)'], rows);
}
