import { InputError } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import { parseElementList } from '../columns/lists';
import { LIMITS } from '../limits';
import { parseGraph } from '../read-graph';
import { isRanking, tablesOf } from './answer-tables';
import { batched } from './atomic';
import { edgesWithout, remainingEdges } from './edge-list';
import { exportAnswer, remainderOf, type Answer, type Parts } from './export-answer';
import type { DataFormat } from './export-formats';
import { refuseIds, unwritable } from './refusal';

/** The readers guess at these formats, so only reading one back shows that no id misleads them. */
const LISTS: DataFormat[] = ['ids', 'csv', 'components', 'xlsx'];

/** An export that reads back as the same nodes or edges. Otherwise an `InputError` names the id at fault. */
export async function checkedExport(format: DataFormat, answer: Answer): Promise<Parts> {
  if (format === 'edgelist') return [await checkedEdgeList(...remainderOf(answer))];
  const parts = exportAnswer(format, answer);
  if (!LISTS.includes(format)) return parts;
  const { removed, remove = 'nodes' } = answer;
  const bytes = bytesOf(parts);
  const readsBack = async (content: Buffer, elements: readonly number[]): Promise<boolean> => {
    const read = await unlessRefused(() => parseElementList(content, answer, remove).elements);
    if (read?.length !== elements.length) return false;
    if (isRanking(answer) && format !== 'components') return elements.every((each, place) => read[place] === each);
    const found = new Set(read);
    return elements.every((element) => found.has(element));
  };
  if (bytes.length > LIMITS.bytes || (await readsBack(bytes, removed))) return [bytes];
  const place = await firstAtFault(removed, (start) =>
    readsBack(bytesOf(exportAnswer(format, { ...answer, removed: start })), start),
  );
  throw unwritable(oddestOf(tablesOf(answer).ids(answer)[place] ?? ['']), format);
}

async function checkedEdgeList(graph: Graph, removed: ArrayLike<number>): Promise<Buffer> {
  const isListed = new Uint8Array(graph.nodeCount);
  let edgeCount = 0;
  for (const [source, target] of edgesWithout(graph, removed)) {
    isListed[source] = isListed[target] = 1;
    edgeCount++;
  }
  const ids = graph.ids.filter((_, node) => isListed[node]);
  refuseIds(ids, 'edgelist', /[\0\r\ufeff\p{Cs}]|^$/u);
  let read: Graph | undefined;
  // The first line of a plain list may pass for a header, or for the counts of nodes and edges.
  for (const isPlain of [undefined, false]) {
    const bytes = bytesOf(remainingEdges(graph, removed, isPlain));
    if (edgeCount === 0 || bytes.length > LIMITS.bytes) return bytes;
    read = await unlessRefused(async () => (await parseGraph(bytes, 'remaining.edges')).graph);
    if (read?.edgeCount === edgeCount && read.nodeCount === ids.length && missingFrom(read, ids) === undefined)
      return bytes;
  }
  throw unwritable((read && missingFrom(read, ids)) ?? oddestOf(ids), 'edgelist');
}

function oddestOf(ids: string[]): string {
  return ids.find((id) => /[\n\t]/.test(id)) ?? ids.find((id) => /[^\p{L}\d]/u.test(id)) ?? ids[0];
}

function missingFrom(graph: Graph, ids: string[]): string | undefined {
  const found = new Set(graph.ids);
  return ids.find((id) => !found.has(id));
}

/** By bisection, the place of the element that spoils a list which is sound up to there. */
async function firstAtFault(nodes: readonly number[], isSound: (start: number[]) => Promise<boolean>): Promise<number> {
  let [sound, spoilt] = [0, nodes.length];
  while (spoilt - sound > 1) {
    const middle = (sound + spoilt) >> 1;
    if (await isSound(nodes.slice(0, middle))) sound = middle;
    else spoilt = middle;
  }
  return sound;
}

async function unlessRefused<Result>(read: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function bytesOf(parts: Parts): Buffer {
  return Buffer.concat(Array.from(batched(parts), (part) => (typeof part === 'string' ? Buffer.from(part) : part)));
}
