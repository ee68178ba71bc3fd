import { availableParallelism, freemem, totalmem } from 'node:os';
import type { Problem } from '../../damage/problem';

/** What one search thread takes at its peak, rounded up from measurements. */
const BYTES_PER_THREAD = 30e6;
const BYTES_PER_NODE = 260;
const BYTES_PER_EDGE = 50;
/** Electron refuses buffers past this, over all threads of a process. */
const ELECTRON_BUFFER_BYTES = 8 * 2 ** 30;
/** The rest is for the graph itself, for judging, and for the user's other programs. */
const SHARE_FOR_THREADS = 0.7;

export interface Machine {
  readonly cores: number;
  readonly bytes: number;
}

export function thisMachine(cores = availableParallelism()): Machine {
  // macOS, and Node before version 20, count the file cache as used, so their free memory says little.
  const isFreeKnown = process.platform !== 'darwin' && 'availableMemory' in process;
  const available = isFreeKnown ? freemem() : Math.max(freemem(), totalmem() / 2);
  const limits = [process.constrainedMemory?.(), process.versions.electron ? ELECTRON_BUFFER_BYTES : undefined];
  return {
    cores,
    bytes: Math.min(available, ...limits.map((limit) => limit || Infinity)),
  };
}

/** A thread for each core, as far as the memory goes. */
export function defaultThreadCount(
  { graph, remove }: { graph: Pick<Problem['graph'], 'nodeCount' | 'edgeCount'>; remove?: Problem['remove'] },
  { cores, bytes }: Machine = thisMachine(),
): number {
  const middleNodes = remove === 'edges' ? graph.edgeCount : 0;
  const bytesEach =
    BYTES_PER_THREAD +
    BYTES_PER_NODE * (graph.nodeCount + middleNodes) +
    BYTES_PER_EDGE * (graph.edgeCount + middleNodes);
  return Math.max(1, Math.min(cores, Math.floor((SHARE_FOR_THREADS * bytes) / bytesEach)));
}
