import { costOf } from '../../graph/problem';
import type { Random } from '../random';
import type { Candidate, PairsProblem, Search, SearchMemory } from '../search';
import type { Annealing } from './annealing';
import { beginAnnealing, freshRecipes, refiningRecipes } from './recipes';
import { foldLeaves, mergeTwins, type Reduction } from './reduction';
import { hubStart } from './starts';
import { Workshop } from './workshop';

const WORK_PER_STEP = 500_000;
const ENTRANTS = +(process.env.ENT ?? 3);
const GROWTH = +(process.env.GROW ?? 3);
const CHAMP = +(process.env.CHAMP ?? 0.25);
const BASE = +(process.env.BASE ?? 1);
const V = +(process.env.V ?? 0);

interface Attempt {
  annealing: Annealing;
  rung: number;
  drawn: number[];
  isCoarse: boolean;
  parent?: Candidate;
  isChampion: boolean;
}

export class AutoSearch implements Search {
  iterations = 0;
  private readonly leaves: Reduction;
  private readonly twins: Reduction;
  private readonly fine: Workshop;
  private readonly coarse: Workshop | undefined;
  private champion: Candidate;
  private reported: Candidate | undefined;
  private finds: Candidate[] = [];
  private rungs: Candidate[][] = [];
  private rivals: Candidate[] = [];
  private freshResults: number[] = [];
  private typicalGain: number[] = [];
  readonly fresh = freshRecipes();
  readonly refining = refiningRecipes();
  private attempt: Attempt | undefined;
  private championWork = 0;
  private ladderWork = 0;
  private readonly baseWork: number;

  constructor(
    problem: PairsProblem,
    private readonly random: Random,
  ) {
    const { budget } = problem.goal;
    this.leaves = foldLeaves(problem.graph, problem.costs);
    this.twins = mergeTwins(this.leaves);
    const hubs = hubStart(this.leaves, budget, random);
    const typicalCost = costOf(this.leaves.costs, hubs) / hubs.length || 1;
    this.fine = new Workshop(this.leaves, budget, typicalCost, random);
    if (this.twins.graph.nodeCount < 0.98 * this.leaves.graph.nodeCount && !process.env.NOTW) {
      this.coarse = new Workshop(this.twins, budget, typicalCost, random);
    }
    this.champion = this.fine.fit(hubStart(this.leaves, Infinity, random));
    const { size } = this.fine;
    this.baseWork = BASE * Math.min(30 * size + 10_000 * hubs.length, 100 * size + 2_000_000);
  }

  get work(): number {
    return this.fine.work + (this.coarse?.work ?? 0);
  }

  step(): void {
    for (const end = this.work + WORK_PER_STEP; this.work < end && this.reported; ) {
      this.attempt ??= this.begin();
      const result = this.attempt.annealing.advance();
      if (result) this.finish(this.attempt, result);
    }
    this.best();
    this.iterations++;
  }

  best(): Candidate {
    if (!this.reported || this.champion.objective < this.reported.objective) this.reported = this.expand(this.champion);
    return this.reported;
  }

  adopt(removed: Int32Array): void {
    const found = this.fine.fit(this.leaves.toGroups(removed));
    this.meet(found);
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0).map((find) => this.expand(find));
  }

  save(): SearchMemory {
    return { numbers: {}, nodeSets: {} };
  }

  load(): void {}

  private expand({ objective, removed }: Candidate): Candidate {
    return { objective, removed: this.leaves.toNodes(removed) };
  }

  private meet(found: Candidate): void {
    this.champion = this.fine.blend(this.champion, found);
    if (this.rivals.some((rival) => rival.objective === found.objective)) return;
    this.rivals = [...this.rivals, found].sort((a, b) => a.objective - b.objective).slice(0, 10);
  }

  private begin(): Attempt {
    const { random, rungs } = this;
    const isChampion = this.championWork < CHAMP * this.ladderWork && rungs.length > 1;
    let rung = rungs.findIndex((entrants) => entrants.length >= ENTRANTS) + 1;
    let parent: Candidate | undefined;
    let rival: Candidate | undefined;
    if (isChampion) {
      rung = random.below(rungs.length - 1);
      parent = this.champion;
      rival = this.rivals[random.below(this.rivals.length)];
    } else if (rung > 0) {
      const entrants = rungs[rung - 1].splice(0).sort((a, b) => a.objective - b.objective);
      parent = entrants.reduce((best, other) => this.fine.blend(best, other));
      rival = entrants[1];
    }
    const work = this.baseWork * GROWTH ** rung;
    if (isChampion) this.championWork += work;
    else this.ladderWork += work;
    const chooser = parent ? this.refining : this.fresh;
    const drawn = chooser.draw(random);
    const recipe = chooser.recipe(drawn);
    const isCoarse = recipe.mergeTwins && this.coarse !== undefined;
    const parents = [parent, rival].flatMap((each) => (each ? [isCoarse ? this.twins.toGroups(each.removed) : each.removed] : []));
    const annealing = beginAnnealing((isCoarse && this.coarse) || this.fine, recipe, work, parents);
    return { annealing, rung, drawn, isCoarse, parent, isChampion };
  }

  private finish({ rung, drawn, isCoarse, parent, isChampion }: Attempt, annealed: Candidate): void {
    const raw = isCoarse ? this.fine.fit(this.twins.toNodes(annealed.removed)) : annealed;
    let result = raw;
    if (parent) {
      result = this.fine.blend(parent, raw);
      const gain = 1 - result.objective / parent.objective;
      const slot = isChampion ? 0 : rung;
      const typical = (this.typicalGain[slot] ??= gain);
      if (gain + typical > 0) this.refining.reward(drawn, gain / (gain + typical));
      this.typicalGain[slot] = 0.8 * typical + 0.2 * gain;
    } else {
      this.freshResults = [...this.freshResults.slice(-30), raw.objective];
      const beaten = this.freshResults.filter((other) => other > raw.objective).length;
      this.fresh.reward(drawn, ((beaten + 0.5) / this.freshResults.length) ** 2);
    }
    if (V && rung >= V - 1) console.log((process.cpuUsage().user / 1e6).toFixed(1), isChampion ? 'C' : ' ', rung, Object.values((parent ? this.refining : this.fresh).recipe(drawn)).join(' '), parent?.objective, raw.objective, result.objective, 'champ', this.champion.objective);
    const before = this.champion.objective;
    if (!isChampion) (this.rungs[rung] ??= []).push(result);
    this.meet(result);
    if (this.champion.objective < before) this.finds.push(this.champion);
    else if (!isChampion && rung >= this.rungs.length - 2) this.finds.push(result);
    this.attempt = undefined;
  }
}
