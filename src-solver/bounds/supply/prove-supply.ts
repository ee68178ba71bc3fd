import { CutTree } from '../../search/supply/cut-tree';
import { Interdiction } from '../../search/supply/interdiction';
import type { SupplyProblem } from '../../search/supply/problem';
import type { Work } from '../problem';
import type { Proof } from '../proof';

/** The exact method for `connection` and `capacity`: one cut tree over the whole problem. It needs no linear program. */
export function* provingSupply(problem: SupplyProblem, proof: Proof): Work {
  const interdiction = new Interdiction(problem);
  const tree = new CutTree(interdiction.root, interdiction);
  const solving = tree.solving();
  for (let isDone = false; !isDone;) {
    interdiction.beat(proof.incumbent.objective);
    isDone = solving.next().done === true;
    const find = yield* interdiction.takingFind();
    if (find) proof.offer(find);
    proof.raise(Math.min(proof.incumbent.objective, interdiction.servedWith(tree.bound)));
    yield;
  }
  if (!interdiction.isOptimumTrue) return;
  proof.resolution = 0;
  proof.raise(proof.incumbent.objective);
}
