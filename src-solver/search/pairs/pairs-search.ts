import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { costOf } from '../../damage/problem';
import { kernelOf } from '../reduce/kernel';
import { loadedNodeSets, type Reduction } from '../reduce/reduction';
import { WORK_PER_STEP, type Candidate, type PairsProblem, type Search, type SearchMemory } from '../search';
import { bisectionStart } from '../starts/bisection';
import { hubStart } from '../starts/hubs';
import { loadAttempt, saveAttempt, type Attempt } from './attempt';
import { beginAnnealing } from './begin-annealing';
import { MultilevelStart } from './multilevel-start';
import { better, hubBudgetOf, Operators } from './operators';
import { ParameterBandit } from './parameter-bandit';
import { ALL_PARTS, type Parts } from './parts';
import { GROWTH, Population } from './population';
import { strategyFor } from './strategies';

/** Work spent on refining the incumbent, as a share of the work spent on the population. */
const INTENSIFICATION_SHARE = 0.35;
/** That share shrinks by this factor with each failure on one incumbent, but no further than the least. */
const PATIENCE = 0.7;
const LEAST_PATIENCE = 0.2;
/** An annealing that improves the incumbent gets this share of its work back, so that it goes on while it pays. */
const INTENSIFICATION_REFUND = 0.9;
/** A smaller gain gets less. */
const FULL_REFUND_GAIN = 0.002;
/** A result this far above the incumbent is a failure. */
const FAILURE_GAP = 0.2;

/**
 * The search for connected pairs: a memetic algorithm whose local search is simulated annealing. Each result, and each
 * find of another thread, is recombined with the incumbent. Solutions here are nodes of the kernel.
 */
export class PairsSearch implements Search {
  iterations = 0;
  private readonly kernel: Reduction;
  private readonly operators: Operators;
  private readonly multilevel: MultilevelStart;
  private readonly population = new Population();
  private readonly bandit = new ParameterBandit();
  /** The length of an annealing in the lowest tier. */
  private baseWork: number;
  private readonly steps = this.searching();
  private readonly hubObjective: number;
  private incumbent: Candidate;
  private reported: Candidate | undefined;
  private readonly finds: Candidate[] = [];
  private attempt: Attempt | undefined;
  /** The work that refining the incumbent has earned and not yet had. */
  private intensificationCredit = 0;
  private idleIntensifications = 0;

  constructor(
    problem: PairsProblem,
    private readonly random: Random,
    parts: Parts = ALL_PARTS,
  ) {
    const { budget } = problem.goal;
    const { reduced } = (this.kernel = kernelOf(problem));
    const hubs = hubStart(reduced, hubBudgetOf(reduced, budget), random);
    let spent = 0;
    const affordable = hubs.filter((node) => spent < budget && (spent += reduced.costs[node]) > 0);
    const typicalCost = costOf(reduced.costs, affordable) / affordable.length || 1;
    const { size } = (this.operators = new Operators(reduced, budget, typicalCost, random, parts));
    this.incumbent = this.operators.repair(hubs);
    this.multilevel = new MultilevelStart(this.operators, {
      pairs: () => this.incumbent.objective,
      offer: (nodes) => (this.incumbent = better(this.incumbent, this.operators.repair(nodes))),
    });
    this.hubObjective = this.incumbent.objective;
    // Enough for each removed node to move some hundred times, but few passes over a large graph.
    this.baseWork = Math.min(
      30 * size + 10_000 * (affordable.length + 1),
      100 * size + 2_000_000,
      20 * size + 100_000_000,
    );
  }

  step(): void {
    const { operators } = this;
    // The first step only reports the answer from hubs. The kernel may have no nodes left to search.
    const end = operators.work + (this.iterations++ === 0 || operators.size === 0 ? 0 : WORK_PER_STEP);
    while (operators.work < end && this.incumbent.objective > 0) this.steps.next();
  }

  best(): Candidate {
    if (this.reported && this.reported.objective <= this.incumbent.objective) return this.reported;
    return (this.reported = this.toProblem(this.incumbent));
  }

  adopt(removed: Int32Array): void {
    this.offer(this.operators.repair(this.kernel.down(removed)));
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0).map((find) => this.toProblem(find));
  }

  /** Checkpoints call the tiers rungs, and the elite rivals. */
  save(): SearchMemory {
    const { tiers, elite, age } = this.population;
    const saved = (solutions: Candidate[]): number[][] =>
      solutions.map((one) => Array.from(this.toProblem(one).removed));
    const attempt = this.attempt && saveAttempt(this.kernel, this.attempt);
    return {
      numbers: {
        ...attempt?.numbers,
        ...this.bandit.save(),
        rungSizes: tiers.map((members) => members.length),
        age: [age],
      },
      nodeSets: { ...attempt?.nodeSets, rungs: saved(tiers.flat()), rivals: saved(elite) },
    };
  }

  load(memory: SearchMemory): void {
    const { kernel, operators, population } = this;
    const loaded = (saved?: number[][]): Candidate[] =>
      loadedNodeSets(kernel, saved).map((nodes) => operators.repair(nodes));
    const members = loaded(memory.nodeSets.rungs);
    population.tiers = (memory.numbers.rungSizes ?? []).map((size) => members.splice(0, size));
    population.elite = loaded(memory.nodeSets.rivals);
    population.age = memory.numbers.age?.[0] ?? 0;
    this.bandit.load(memory.numbers);
    this.attempt = loadAttempt(kernel, operators, memory);
  }

  private *searching(): Steps<never> {
    this.tryGreedyStarts();
    yield 0;
    for (;;) {
      const { annealing } = (this.attempt ??= yield* this.begin());
      let result: Candidate | undefined;
      while (!(result = annealing.advance())) {
        // A long annealing may pass the incumbent well before it ends.
        this.incumbent = better(this.incumbent, annealing.offspring ?? this.incumbent);
        yield 0;
      }
      this.finish(this.attempt, result);
      this.attempt = undefined;
      yield 0;
    }
  }

  private tryGreedyStarts(): void {
    const { operators } = this;
    const halved = operators.repair(bisectionStart(operators.residual, operators.budget, this.random));
    // The incumbent may already be a resumed or a given solution, which says nothing about the graph.
    const allPairs = sumOf(operators.weighted.weights) ** 2 / 2;
    const shares = { hubs: this.hubObjective / allPairs, halving: halved.objective / allPairs };
    operators.strategy = strategyFor(operators.size, shares);
    this.baseWork = Math.max(this.baseWork, operators.strategy.leastWork * operators.nodeShare);
    this.intensificationCredit = operators.strategy.firstIntensifications * this.baseWork;
    this.incumbent = better(this.incumbent, halved);
  }

  private toProblem({ objective, removed }: Candidate): Candidate {
    return { objective, removed: this.kernel.up(removed) };
  }

  private offer(found: Candidate): void {
    this.incumbent = this.operators.recombine(this.incumbent, found);
    this.population.offerToElite(found);
  }

  private *begin(): Steps<Attempt> {
    const { random, population, operators, bandit } = this;
    const isIntensifying = this.intensificationCredit > 0 && operators.parts.intensification;
    const { tier, members } = isIntensifying
      ? { tier: random.below(Math.max(1, population.tiers.length - 1)), members: [this.incumbent] }
      : operators.parts.tiers
        ? population.nextTier(this.incumbent, bandit.typicalGain)
        : { tier: population.entryTier, members: [] };
    const parent = members.length > 0 ? members.reduce((best, other) => operators.recombine(best, other)) : undefined;
    const mate = isIntensifying ? population.elite[random.below(population.elite.length)] : members[1];
    const work = this.baseWork * GROWTH ** tier;
    population.age += GROWTH ** tier;
    this.intensificationCredit += isIntensifying
      ? -work
      : INTENSIFICATION_SHARE * work * Math.max(LEAST_PATIENCE, PATIENCE ** this.idleIntensifications);

    const { parameters, ...draw } = bandit.draw(
      operators.strategy,
      isIntensifying ? 'intensifying' : parent ? 'promoting' : 'fresh',
      tier,
      random,
    );
    const parents = parent ? [parent.removed, (mate ?? parent).removed] : [];
    return {
      annealing: yield* beginAnnealing(operators, this.multilevel, parameters, work, parents),
      ...draw,
      parent,
    };
  }

  private finish(attempt: Attempt, annealed: Candidate): void {
    const { tier, parent } = attempt;
    const isIntensifying = attempt.purpose === 'intensifying';
    const { operators, population, bandit } = this;
    const result = parent ? operators.recombine(parent, annealed) : annealed;
    bandit.reward(attempt, result.objective, parent?.objective);
    if (isIntensifying && parent && result.objective < parent.objective) {
      this.intensificationCredit +=
        INTENSIFICATION_REFUND *
        Math.min(1, (1 - result.objective / parent.objective) / FULL_REFUND_GAIN) *
        this.baseWork *
        GROWTH ** tier;
    }
    const before = this.incumbent.objective;
    if (!isIntensifying && result.objective > (1 + FAILURE_GAP) * before)
      this.intensificationCredit += operators.strategy.intensificationsAfterFailure * this.baseWork;
    if (!isIntensifying) population.place(result, tier, parent !== undefined);
    if (parent === this.incumbent) population.offerToElite((this.incumbent = result));
    else this.offer(result);
    this.idleIntensifications =
      this.incumbent.objective < before ? 0 : this.idleIntensifications + Number(isIntensifying);
    if (this.incumbent.objective < before || this.incumbent === result) this.finds.push(this.incumbent);
    else if (!isIntensifying && tier >= population.tiers.length - 2) this.finds.push(result);
  }
}
