import type { Steps } from '../basics/steps';
import type { Visitor } from './enumeration';
import { without, type Failure, type FailureJudge } from './failure-judge';

export interface Row extends Failure {
  /** For each member in turn, the others that can take its place. Absent until its neighbours have been looked at. */
  choices?: number[][];
}

/**
 * The worst failures so far in which every member counts, the worst first. An element can take a member's place if the harm
 * is the same with either and with both, as for two pipes of one chain. Failures that differ only so share a row.
 */
export class FailureList implements Visitor {
  rows: Row[] = [];
  /** Rises with each change. */
  version = 0;

  constructor(
    private readonly judge: FailureJudge,
    private readonly capacity: number,
  ) {}

  get threshold(): number {
    return this.rows[this.capacity - 1]?.objective ?? this.judge.intact.objective;
  }

  /** Takes the failure without its members that do not count. */
  *offering(members: readonly number[]): Steps<void> {
    const { judge } = this;
    const failure = yield* judge.trimming(members);
    if (failure.members.length === 0 || !judge.isBelow(failure.objective, this.threshold)) return;
    for (const row of this.rows) {
      if (judge.areEqual(row.objective, failure.objective) && (yield* this.spells(row, failure))) return;
    }
    const place = this.rows.findIndex((row) => judge.isBelow(failure.objective, row.objective));
    this.rows.splice(place < 0 ? this.rows.length : place, 0, { ...failure });
    this.rows.length = Math.min(this.rows.length, this.capacity);
    this.version++;
  }

  /** Offers what differs from a row in one member, until that changes the list no more, and gives each row its choices. */
  *exploring(): Steps<void> {
    for (let row; (row = this.rows.find(({ choices }) => !choices));) {
      const choices: number[][] = [];
      for (const member of row.members) choices.push(yield* this.exchanging(row, member));
      row.choices = choices;
      this.version++;
    }
  }

  /** Returns the elements that can take the member's place. */
  private *exchanging(row: Row, member: number): Steps<number[]> {
    const { judge } = this;
    const others = without(row.members, member);
    const rest = yield* judge.judging(others);
    const singles = yield* judge.singles(others);
    const helping = judge.candidates
      .filter(
        (element) =>
          element !== member &&
          judge.isBelow(singles[element], rest.objective) &&
          !judge.isBelow(this.threshold, singles[element]),
      )
      .sort((first, second) => singles[first] - singles[second]);
    const standIns: number[] = [];
    for (const element of helping) {
      if (judge.areEqual(singles[element], row.objective) && (yield* this.standsIn(row, member, element)))
        standIns.push(element);
      else if (judge.isBelow(singles[element], this.threshold)) yield* this.offering([...others, element]);
    }
    return standIns.sort((first, second) => first - second);
  }

  private *standsIn({ members, objective }: Failure, member: number, element: number): Steps<boolean> {
    const { judge } = this;
    const exchanged = [...without(members, member), element];
    if (judge.leftBeside(exchanged) < 0 || !judge.areEqual((yield* judge.judging(exchanged)).objective, objective))
      return false;
    return judge.areEqual((yield* judge.judging([...members, element])).objective, objective);
  }

  /** Whether a failure of the same harm is the row with some members exchanged for those that can take their places. */
  private *spells(row: Row, { members }: Failure): Steps<boolean> {
    if (members.length !== row.members.length) return false;
    let missing = row.members.filter((member) => !members.includes(member));
    for (const element of members.filter((member) => !row.members.includes(member))) {
      let replaced: number | undefined;
      for (const member of missing)
        if (replaced === undefined && (yield* this.standsIn(row, member, element))) replaced = member;
      if (replaced === undefined) return false;
      missing = without(missing, replaced);
    }
    return true;
  }
}
