export { checkProblem } from './graph/check-problem';
export { connectedPairs, findComponents, pairsIfRestored } from './graph/components';
export { InputError } from './graph/errors';
export { evaluate, type Evaluation } from './graph/evaluate';
export { fingerprintOf } from './graph/fingerprint';
export { graphFromEdges, type Graph } from './graph/graph';
export type { Goal, Problem } from './graph/problem';
export { solve } from './engine/solve';
