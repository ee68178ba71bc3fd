import { NodeHeap } from '../basics/node-heap';
import type { Work } from './problem';
import type { Proof } from './proof';

/** What a subproblem has decided of each node. */
export const FREE = 0;
export const REMOVED = 1;
export const KEPT = 2;

/** The tree is given up at this many subproblems, which keeps it within some hundreds of megabytes. */
const MAX_SUBPROBLEMS = 1_000_000;
/** The least that a removal counts as fractional, so that a subproblem with none is still divided. */
const MIN_FRACTION = 1e-3;

export function nodesDecided(decisions: Uint8Array, decision: number): number[] {
  const nodes: number[] = [];
  for (let node = 0; node < decisions.length; node++) if (decisions[node] === decision) nodes.push(node);
  return nodes;
}

export interface Relaxed<Start> {
  /** No answer of the subproblem is below both this and the proof's cutoff. Infinity if it has none. */
  readonly bound: number;
  /** How much of each node the relaxation removes, from 0 to 1. It is read at once. */
  readonly removal: ArrayLike<number>;
  /** Where the relaxation knows which free node to branch on. -1 gives the tree up. */
  readonly branchNode?: number;
  /** Handed to the relaxation with each of the two subproblems. */
  readonly start?: Start;
}

export interface Relaxation<Start = undefined> {
  /**
   * Bounds a subproblem. It may decide free nodes where the other choice holds no answer below the cutoff, and offer
   * answers to the proof. `onBound` takes the bounds on the way. Once no node is free, it must reach the cutoff.
   */
  solve(decisions: Uint8Array, start: Start | undefined, onBound: (bound: number) => void): Work<Relaxed<Start>>;
}

interface Subproblem<Start> {
  readonly parent?: Subproblem<Start>;
  /** What it decides beyond its parent: a node to remove, or the complement of one to keep. */
  readonly decided: number[];
  readonly bound: number;
  /** How far the branch moves its node's removal. */
  readonly change: number;
  start?: Start;
}

/**
 * Divides on removing or keeping a node, lowest bound first, so that the proof's bound rises all the while. It ends when
 * the proof is complete or the tree is full.
 */
export function* branchAndBound<Start>(relaxation: Relaxation<Start>, atRoot: Uint8Array, proof: Proof): Work {
  const subproblems: (Subproblem<Start> | undefined)[] = [{ decided: [], bound: 0, change: 0 }];
  const open = new NodeHeap(1);
  const pseudocosts = new Pseudocosts(atRoot.length);
  const raise = (bound: number): void => proof.raise(Math.min(bound, open.lowestKey(), proof.cutoff));
  open.push(0, 0);
  while (open.lowestKey() < proof.cutoff && !proof.isComplete && subproblems.length < MAX_SUBPROBLEMS) {
    const place = open.pop();
    const parent = subproblems[place] as Subproblem<Start>;
    const before = decisionsOf(parent, atRoot);
    const decisions = before.slice();
    const relaxed = yield* relaxation.solve(decisions, parent.start, raise);
    subproblems[place] = parent.start = undefined;
    const bound = relaxed.bound > parent.bound ? relaxed.bound : parent.bound;
    if (parent.parent)
      pseudocosts.record(parent.decided[0], (Math.min(bound, proof.cutoff) - parent.bound) / parent.change);
    if (bound < proof.cutoff) {
      const node = relaxed.branchNode ?? pseudocosts.bestNode(decisions, relaxed.removal);
      if (node < 0) return;
      decisions.forEach((decision, other) => {
        if (decision !== before[other]) parent.decided.push(decision === REMOVED ? other : ~other);
      });
      open.reserve(2);
      for (const choice of [node, ~node]) {
        const change = changeOf(choice, relaxed.removal[node]);
        open.push(subproblems.push({ parent, decided: [choice], bound, change, start: relaxed.start }) - 1, bound);
      }
    }
    raise(Infinity);
    yield;
  }
  raise(Infinity);
}

function decisionsOf<Start>(subproblem: Subproblem<Start>, atRoot: Uint8Array): Uint8Array {
  const decisions = atRoot.slice();
  for (let step: Subproblem<Start> | undefined = subproblem; step; step = step.parent) {
    for (const choice of step.decided) decisions[choice < 0 ? ~choice : choice] = choice < 0 ? KEPT : REMOVED;
  }
  return decisions;
}

function changeOf(choice: number, removal: number): number {
  return Math.max(MIN_FRACTION, choice < 0 ? removal : 1 - removal);
}

/** What each choice has added to the bound so far, per unit of removal that it moved. */
class Pseudocosts {
  private readonly sums: Float64Array;
  private readonly counts: Int32Array;
  private total = 0;
  private count = 0;

  constructor(private readonly nodeCount: number) {
    this.sums = new Float64Array(2 * nodeCount);
    this.counts = new Int32Array(2 * nodeCount);
  }

  record(choice: number, gain: number): void {
    if (!(gain >= 0)) return;
    this.sums[this.nodeCount + choice] += gain;
    this.counts[this.nodeCount + choice]++;
    this.total += gain;
    this.count++;
  }

  /** The free node whose two branches promise the most, or -1. */
  bestNode(decisions: Uint8Array, removal: ArrayLike<number>): number {
    let [best, bestScore] = [-1, -Infinity];
    decisions.forEach((decision, node) => {
      if (decision !== FREE) return;
      const score = this.expectedGain(node, removal[node]) * this.expectedGain(~node, removal[node]);
      if (score > bestScore) [best, bestScore] = [node, score];
    });
    return best;
  }

  /** The mean of all choices counts as one observation of each. */
  private expectedGain(choice: number, removal: number): number {
    const mean = this.total > 0 ? this.total / this.count : 1;
    const place = this.nodeCount + choice;
    return (changeOf(choice, removal) * (this.sums[place] + mean)) / (this.counts[place] + 1);
  }
}
