export { SETTINGS, type Algorithm, type Settings } from './engine/settings';
export type { SolveState } from './engine/state';
export type { Question } from './question/question';
export type { SweepPoint } from './studies/point';
export type { Progress, Solution, SolveOptions, SolveResult, StopReason } from './engine/types';
export type { EdgeCostOptions, EdgeCosts } from './formats/columns/attribute-numbers';
export type { CostOptions, NumberOptions } from './formats/columns/quantity';
export type { GraphFormat, Import, ImportReport, ReadOptions } from './formats/types';
export { InputError } from './basics/errors';
export type { Evaluation } from './damage/evaluate';
export type { Graph } from './graph/graph';
export type { ElementKind, Goal, Problem } from './damage/problem';
// Functions are exported from library/ alone, which checks their arguments.
export * from './library/edges';
export * from './library/graphology';
export * from './library/graphs';
export * from './library/questions';
export * from './library/reading';
export * from './library/solving';
