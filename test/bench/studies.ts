import { finish } from '../../src-solver/basics/steps';
import { withBudget } from '../../src-solver/damage/budget';
import { elementsOf } from '../../src-solver/damage/elements';
import { rulesOf } from '../../src-solver/damage/list';
import { arcsOf } from '../../src-solver/damage/supply/arcs';
import { systemOf } from '../../src-solver/damage/supply/derive-system';
import { evaluate, harden, problemFor, prove, screen, solve, worstFew, type Problem } from '../../src-solver/index';
import { roadGraph, shuffled } from '../support/graphs';
import { grouped, measured, median, table } from './report';
import { shuffledProblem } from './supply';
import { SEED, standardInstance } from './tables';

const SETTINGS = { threads: 2, seed: SEED };
const FILES = { Net3: 'epanet/Net3.inp', ky4: 'epanet/ky4.inp', Net6: 'epanet/Net6.inp' } as Record<string, string>;

function supplyProblem(name: string, budget: number, flow = FILES[name] ? 'connection' : 'capacity') {
  const file = `../field-files/real/${FILES[name] ?? `matpower/${name}.m`}`;
  return shuffledProblem({ file, flow, remove: 'edges', budget: String(budget) });
}

const lostIn = (problem: Problem, objective: number) => rulesOf(problem.goal).harm!(problem).of(objective);

async function timed<Result>(work: () => Promise<Result>) {
  const begun = performance.now();
  return { ...(await work()), seconds: Number(((performance.now() - begun) / 1000).toFixed(1)) };
}

export async function screening() {
  const million = () => shuffled(roadGraph(1000, SEED), SEED).graph;
  const sources = JSON.stringify(Array.from({ length: 20 }, (_, node) => String(node)));
  const cases: Record<string, () => Promise<Problem>> = {
    'A million nodes, pairs': () => problemFor(million(), { budget: 1 }),
    'The same, edges': () => problemFor(million(), { budget: 1, remove: 'edges' }),
    'A million nodes, `connection`': () => problemFor(million(), { budget: 1, goal: 'supply', sources }),
    'The same, links': () => problemFor(million(), { budget: 1, goal: 'supply', sources, remove: 'edges' }),
    'case2736sp, `capacity`': () => supplyProblem('case2736sp', 1),
    'case2736sp, `dc`': () => supplyProblem('case2736sp', 1, 'dc'),
  };
  const rows = [];
  for (const [name, make] of Object.entries(cases)) {
    const { count, seconds } = await measured(`screen ${name}`, async () => {
      const runs = [];
      for (let round = 0; round < 3; round++) {
        const problem = await make();
        runs.push(await timed(async () => ({ count: (await screen(problem)).rows.length })));
      }
      return { count: runs[0].count, seconds: median(runs.map((run) => run.seconds)) };
    });
    rows.push([name, grouped(count), seconds]);
  }
  return table(['Screening', 'Rows', 'Seconds'], rows);
}

/** The demand that a search from the sources reaches. Millions of the damage's own evaluations would take half an hour. */
function servedByConnection(problem: Problem) {
  const { demand, supply, ends, elementOfLink } = systemOf(problem);
  const { offsets, arcs } = arcsOf(demand.length, ends);
  const [heads, elements] = [arcs.map((arc) => ends[arc ^ 1]), arcs.map((arc) => elementOfLink![arc >> 1])];
  const sources = Array.from(supply.keys()).filter((node) => supply[node] > 0);
  const [queue, isReached] = [new Int32Array(demand.length), new Uint8Array(demand.length)];
  return ([one = -1, other = -1]: number[]) => {
    isReached.fill(0);
    let [size, served] = [0, 0];
    for (const source of sources) isReached[(queue[size++] = source)] = 1;
    for (let next = 0; next < size; next++) {
      served += demand[queue[next]];
      for (let slot = offsets[queue[next]], end = offsets[queue[next] + 1]; slot < end; slot++) {
        if (!isReached[heads[slot]] && elements[slot] !== one && elements[slot] !== other)
          isReached[(queue[size++] = heads[slot])] = 1;
      }
    }
    return served;
  };
}

/** The objectives of all failures of one or two members that each count. */
function everyPair(problem: Problem, most: number) {
  const { count } = elementsOf(problem);
  const { judge } = rulesOf(problem.goal);
  const objectiveOf =
    systemOf(problem).flow === 'connection'
      ? servedByConnection(problem)
      : (removed: number[]) => finish(judge(problem, removed, undefined!, undefined!)).objective;
  const intact = objectiveOf([]);
  const alone = Array.from({ length: count }, (_, element) => objectiveOf([element]));
  const failures = alone.flatMap((objective, one) =>
    objective < Math.min(most, intact - 1e-6) ? [{ members: [one], objective }] : [],
  );
  for (let one = 0; one < count; one++) {
    for (let other = 0; other < one; other++) {
      const objective = objectiveOf([one, other]);
      if (objective < Math.min(most, alone[one] - 1e-6, alone[other] - 1e-6))
        failures.push({ members: [one, other], objective });
    }
  }
  return failures;
}

export async function worst() {
  const rows = [];
  for (const name of ['ky4', 'Net6', 'case118']) {
    const problem = await supplyProblem(name, 2);
    const found = await measured(`top ${name}`, () => timed(() => worstFew(problem, 20, { ...SETTINGS, seconds: 10 })));
    const last = found.answers.at(-1)!.objective;
    const all = await measured(`top ${name} by every pair`, () => everyPair(problem, last + 1e-6));
    const spells = ({ removed, choices, objective }: (typeof found.answers)[number], failure: (typeof all)[number]) =>
      Math.abs(objective - failure.objective) < 1e-6 &&
      removed.length === failure.members.length &&
      removed.every((member, place) => [member, ...choices![place]].some((each) => failure.members.includes(each)));
    const isEqual =
      found.answers.every((row) => all.some((failure) => spells(row, failure))) &&
      all.every((failure) => failure.objective > last - 1e-6 || found.answers.some((row) => spells(row, failure)));
    rows.push([name, found.seconds, found.complete ? 'yes' : 'no', isEqual ? 'yes' : 'no', all.length]);
  }
  return table(
    ['`--top 20`, K = 2', 'Seconds', 'Proven complete', 'Equal to judging every pair', 'Failures in its rows'],
    rows,
  );
}

export async function hardening() {
  const rows = [];
  for (const name of ['Net3', 'ky4', 'case118', 'case1354pegase']) {
    const cells = await measured(`harden ${name}`, async () => {
      const problem = await supplyProblem(name, 3);
      const { curve, seconds } = await timed(() => harden(problem, 10, { ...SETTINGS, seconds: 60 }));
      const protectedEdges = (await screen(problem)).rows.slice(0, 10).map(({ element }) => element);
      const byScreen = await prove({ ...problem, protectedEdges }, { ...SETTINGS, seconds: 60 });
      const lost = [curve[0], byScreen, curve.at(-1)!].map(({ objective }) =>
        grouped(lostIn(problem, objective).toFixed(1)),
      );
      return [...lost, curve.every(({ optimal }) => optimal) ? `${seconds} s` : 'no'];
    });
    rows.push([name, ...cells]);
  }
  const pairs = await measured('harden powergrid', async () => {
    const problem = withBudget(await standardInstance('powergrid'), 10);
    const { curve } = await harden(problem, 10, { ...SETTINGS, seconds: 60 });
    const [first, last] = [curve[0], curve.at(-1)!];
    const beside = async (protectedNodes: number[], start?: number[]) =>
      (await solve({ ...problem, protectedNodes }, { ...SETTINGS, seed: SEED + 1, seconds: 30, start })).objective;
    const checked = Math.min(evaluate(problem, last.removed).objective, await beside(last.hardened));
    return { first: first.objective, byFirst: await beside(first.removed), claimed: last.objective, checked };
  });
  const header = [
    'K = 3, B = 10',
    'Worst loss',
    "With `screen`'s first ten protected",
    'With `harden`',
    'Whole curve proven in',
  ];
  return `${table(header, rows)}

For pairs on the US power grid, with K = B = 10, the worst failure leaves ${grouped(pairs.first)} pairs, and ${grouped(pairs.byFirst)} once its ten nodes are protected. \`harden\` claims ${grouped(pairs.claimed)} after 60 s, without a proof. With a further solve of 30 s against its choice, the worst known leaves **${grouped(pairs.checked)}**.`;
}
