// Writes the start screen's samples into resources/samples, from the npm packages that carry them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import Graphology from 'graphology';
import social from 'graphology-generators/social/index.js';

const folder = 'resources/samples';
const vegaTable = (name) => parse(readFileSync(`node_modules/vega-datasets/data/${name}.csv`), { columns: true });
const edgeTable = (graph) =>
  `source,target\n${graph.mapEdges((_, __, source, target) => `${source},${target}\n`).join('')}`;

function airports() {
  // Alaska, Hawaii and the territories would leave most of the map empty.
  const isContiguous = ({ latitude, longitude }) =>
    latitude > 24 && latitude < 50 && longitude > -126 && longitude < -66;
  const known = new Map(
    vegaTable('airports')
      .filter(isContiguous)
      .map((airport) => [airport.iata, airport]),
  );
  const graph = new Graphology.UndirectedGraph();
  for (const { origin, destination } of vegaTable('flights-airport')) {
    if (!known.has(origin) || !known.has(destination)) continue;
    for (const code of [origin, destination]) {
      const { city, state, latitude, longitude } = known.get(code);
      graph.mergeNode(code, {
        label: `${city} (${code})`,
        state,
        x: Number((0.79 * longitude).toFixed(3)),
        y: Number(latitude),
      });
    }
    graph.mergeEdge(origin, destination);
  }
  return JSON.stringify(graph.export());
}

/** Points in a disc, each linked to its nearest earlier point and some to their second nearest: like a distribution grid. */
function grownGrid(nodeCount) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const nodes = [];
  const links = [];
  for (let id = 0; id < nodeCount; id++) {
    const [radius, angle] = [1000 * Math.sqrt(random()), 2 * Math.PI * random()];
    const node = { id, x: Math.round(1.4 * radius * Math.cos(angle)), y: Math.round(radius * Math.sin(angle)) };
    const distances = nodes.map(({ x, y }) => Math.hypot(x - node.x, y - node.y));
    for (let link = Math.min(id, random() < 0.45 ? 2 : 1); link > 0; link--) {
      const nearest = distances.indexOf(Math.min(...distances));
      distances[nearest] = Infinity;
      links.push({ source: id, target: nearest });
    }
    nodes.push(node);
  }
  return JSON.stringify({ nodes, links });
}

const samples = [
  {
    file: 'karate.csv',
    title: 'Karate club',
    description: 'Friendships among 34 members of a club that split in two.',
    credit: 'Zachary (1977), from graphology-generators (MIT)',
    content: edgeTable(social.karateClub(Graphology.UndirectedGraph)),
  },
  {
    file: 'florentine.csv',
    title: 'Florentine families',
    description: 'Marriages among 15 families of the Renaissance.',
    credit: 'Breiger and Pattison (1986), from graphology-generators (MIT)',
    content: edgeTable(social.florentineFamilies(Graphology.UndirectedGraph)),
  },
  {
    file: 'airports.json',
    title: 'US airports',
    description: 'Flight routes within the contiguous United States, on the map.',
    credit: 'US Bureau of Transportation Statistics and FAA (public domain), from vega-datasets',
    content: airports(),
  },
  {
    file: 'grid.json',
    title: 'Synthetic power grid',
    description: '3,000 stations, each wired to its nearest neighbours.',
    credit: 'Generated',
    content: grownGrid(3000),
  },
];

mkdirSync(folder, { recursive: true });
for (const { file, content } of samples) writeFileSync(`${folder}/${file}`, content);
writeFileSync(
  `${folder}/index.json`,
  JSON.stringify(
    samples.map((sample) => ({ ...sample, content: undefined })),
    null,
    2,
  ),
);
