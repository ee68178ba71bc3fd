import { availableParallelism } from 'node:os';
import { checkProblem, distinctNodes } from '../graph/check-problem';
import { InputError } from '../graph/errors';
import type { Problem } from '../graph/problem';
import { resolveSettings, type Settings } from './settings';
import { Coordinator } from './coordinator';
import { solveStateSchema, type SolveState } from './state';
import type { SolveOptions, SolveResult } from './types';

/** Solves a problem on worker threads until a stop rule fires. Rejects with an `InputError` on bad input. */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<SolveResult> {
  const settings = resolveSettings({ ...options, threads: options.threads ?? availableParallelism() });
  checkSolvable(problem, settings);
  const start = options.start && distinctNodes(problem.graph, options.start, 'starting');
  const resume = options.resume && checkState(problem, options.resume);
  return new Coordinator(problem, settings, { ...options, start, resume }).run();
}

export function checkSolvable(problem: Problem, { algorithm }: Settings): void {
  checkProblem(problem);
  if (algorithm === 'fastcnp' && problem.goal.kind !== 'pairs') {
    throw new InputError('fastcnp solves neither a hop limit nor a size cap; use the algorithm auto');
  }
}

function checkState({ graph }: Problem, given: SolveState): SolveState {
  const { data: state, error } = solveStateSchema.safeParse(given);
  if (!state) throw new InputError(`the state to resume is damaged at "${error.issues[0].path.join('.')}"`);
  const threadLists = state.threads.flatMap((thread) => Object.values(thread.nodeSets).flat());
  for (const nodes of [state.best, ...state.alternatives, ...threadLists]) {
    if (distinctNodes(graph, nodes, 'saved').length < nodes.length) {
      throw new InputError('the state to resume names a node twice in one solution');
    }
  }
  return state;
}
