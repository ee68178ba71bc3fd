// Judges the answer on show off the page's thread. A newer request ends the one under way.
import type { Steps } from '../../src-solver/basics/steps';
import { assessing, type Assessment } from '../../src-solver/damage/assess';
import { evaluating, type Evaluation } from '../../src-solver/damage/evaluate';
import { rulesOf } from '../../src-solver/damage/list';
import type { Goal, Problem } from '../../src-solver/damage/problem';
import type { Terms } from '../../src-solver/damage/terms';
import type { Graph } from '../../src-solver/graph/graph';
import { graphFromBytes } from '../../src-solver/network/packing';

export interface JudgeRequest {
  readonly id: number;
  /** These two come only when they change, since a damage keeps what it has worked out for a problem. */
  readonly bytes?: Uint8Array;
  readonly posed?: { goal: Goal; terms: Terms };
  /** Absent if the work under way is only to end. */
  readonly removed?: number[];
  /** The answer, if its figures are not known. */
  readonly whole?: number[];
  readonly isBrief?: boolean;
}

export interface JudgeReply {
  readonly id: number;
  readonly share?: number;
  readonly evaluation?: Evaluation;
  readonly assessment?: Assessment;
  readonly error?: string;
  readonly isDone?: boolean;
}

const SLICE_MS = 40;

let graph: Graph;
let problem: Problem;
let latestId = 0;

async function judge({ id, removed, whole, isBrief }: JudgeRequest, problem: Problem): Promise<void> {
  const reply = (content: Omit<JudgeReply, 'id'>): void => postMessage({ id, ...content } satisfies JudgeReply);
  async function unlessOvertaken<Result>(steps: Steps<Result>): Promise<Result | undefined> {
    for (let end = performance.now() + SLICE_MS; id === latestId;) {
      const next = steps.next();
      if (next.done) return next.value;
      if (performance.now() < end) continue;
      reply({ share: next.value });
      await new Promise((resolve) => setTimeout(resolve));
      end = performance.now() + SLICE_MS;
    }
    return undefined;
  }
  if (!removed) return;
  try {
    await rulesOf(problem.goal).load?.();
    if (whole) reply({ evaluation: await unlessOvertaken(evaluating(problem, whole)) });
    const brief = await unlessOvertaken(assessing(problem, removed, 'brief'));
    const isDone = isBrief || !brief?.isPartial;
    reply({ assessment: brief, isDone });
    if (!isDone) reply({ assessment: await unlessOvertaken(assessing(problem, removed, 'full')), isDone: true });
  } catch (error) {
    reply({ error: (error as Error).message, isDone: true });
  }
}

onmessage = ({ data }: MessageEvent<JudgeRequest>) => {
  latestId = data.id;
  if (data.bytes) graph = graphFromBytes(data.bytes);
  if (data.posed) problem = { ...data.posed.terms, graph, goal: data.posed.goal };
  // Requests that have piled up are all heard first.
  setTimeout(() => void judge(data, problem));
};
