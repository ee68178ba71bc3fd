import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { BATCH_LENGTH } from '../../src-solver/formats/bytes/json-outline';
import { openJson, parseJson } from '../../src-solver/formats/bytes/parse-json';
import { LIMITS } from '../../src-solver/formats/limits';
import { parseGraph } from '../../src-solver/formats/read-graph';

const read = (content: string | Uint8Array) => parseGraph(content, 'file');

it('long JSON is parsed in batches to what JSON.parse gives', () => {
  const random = new Random(6);
  const short = () =>
    [random.below(99), 'a,"]}\\', null, { x: [1, {}] }, 'x'.repeat(random.below(5000))][random.below(5)];
  const valueOf = (depth: number): unknown => {
    const members = Array.from({ length: 900 }, () =>
      depth > 0 && random.below(400) === 0 ? valueOf(depth - 1) : short(),
    );
    return depth % 2 ? members : Object.fromEntries(members.map((member, place) => [`k${place}`, member]));
  };
  const text = JSON.stringify([valueOf(2), valueOf(1), 5]);
  expect(text.length).toBeGreaterThan(5 * BATCH_LENGTH);
  expect([JSON.stringify(parseJson(text)) === text, JSON.stringify(openJson(text)) === text]).toEqual([true, true]);
});

it('a long JSON graph is read whole, and a fault far down in it is refused', async () => {
  const links = Array.from({ length: 30_000 }, (_, place) => `{"source":${place},"target":${place + 1}}`);
  const textOf = (rows: string[]) => `{"links":[\n${rows.join(',\n')}\n]}`;
  const long = '{"source":12345678901234567891,"target":0,"weight":NaN}';
  const { graph } = await read(textOf([...links, long]));
  expect([graph.edgeCount, graph.ids.at(-1)]).toEqual([30_001, '12345678901234567891']);
  await expect(read(textOf([...links, '{"source" 1}']))).rejects.toThrow('line 30002: the JSON is damaged');
  await expect(read(textOf(links).slice(0, -9))).rejects.toThrow('damaged or cut short');
  await expect(read(`${textOf(links)} 7`)).rejects.toThrow('damaged or cut short');
});

it.each([
  ['characters in a line', () => ','.repeat(LIMITS['characters in a line'] + 1)],
  ['elements', () => `[${'[]'.repeat(LIMITS.elements)}]`],
  ['nodes', () => `{"edges":[],"nodes":[${'0,'.repeat(LIMITS.nodes)}0]}`],
  [
    'JSON values held at once',
    () => `{"edges":[],"nodes":[{"x":[${'0,'.repeat(LIMITS['JSON values held at once'])}0]}]}`,
  ],
  ['characters in an id', () => JSON.stringify([['a', 'b'.repeat(LIMITS['characters in an id'] + 1)]])],
  ['lines', () => Buffer.alloc(LIMITS.lines + 1, '\n')],
  ['elements', () => `<graphml>${'<a/>'.repeat(LIMITS.elements)}`],
  ...['<graphml><!--', 'graph [ label "', 'graph { a [label="'].map(
    (start) =>
      [
        'characters between nodes or edges',
        () => `${start}${'x'.repeat(1.2 * LIMITS['characters between nodes or edges'])}"`,
      ] as const,
  ),
  ['levels of nesting', () => `graph ${'{'.repeat(300)}`],
  [
    'edges',
    () => `graph { subgraph a { ${Array.from({ length: 10_001 }, (_, node) => node).join(' ')} } -- subgraph a }`,
  ],
  ['nodes', () => 'dl n=99999999999\ndata:\n'],
])('too many %s are refused', (what, textOf) => expect(read(textOf())).rejects.toThrow(`${what} are over the limit`));

it('a member of a zip is refused by its size before it is unpacked', async () => {
  const zip = Buffer.from(zipSync({ 'a.txt': Buffer.from('1 2\n') }));
  zip.writeUInt32LE(LIMITS.bytes + 1, zip.indexOf('PK\x01\x02') + 24);
  await expect(read(zip)).rejects.toThrow('bytes are over the limit');
});

it('a member of a zip that is longer than the zip says is refused, and not cut short', async () => {
  const zip = Buffer.from(zipSync({ 'a.txt': Buffer.from('1 2\n'.repeat(1000)) }));
  zip.writeUInt32LE(8, zip.indexOf('PK\x01\x02') + 24);
  await expect(read(zip)).rejects.toThrow('the zip is damaged');
});
