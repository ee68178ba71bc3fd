import type { RunRequest } from '../../src-main/ipc/shapes';
import { edgeSetFor, elementsOf, type Scope } from '../../src-solver/damage/elements';
import { DAMAGES, rulesOf, type GoalKind } from '../../src-solver/damage/list';
import type { ElementKind } from '../../src-solver/damage/problem';
import type { ProblemOption } from '../../src-solver/damage/problem-options';
import type { Graph } from '../../src-solver/graph/graph';
import { limitsOfOlderRun, sourcesOfOlderRun } from '../../src-solver/question/older';
import { OPTIONS, partOf, type OptionName, type Question } from '../../src-solver/question/question';
import { elementsWhere, resolve, scopeOf, withDefaults, type Sources } from '../../src-solver/question/resolve';
import { inlineList } from '../../src-solver/runs/names';
import type { RunRecord } from '../../src-solver/runs/schema';
import { STUDIES, studyOf, type StudyKind } from '../../src-solver/studies/list';
import { notices } from '../state/notices.svelte';
import { without } from './fields';
import { carriedList, readAgain, type HeldList, type HeldNumbers, type Numbering } from './held';
import { SettingsForm } from './settings-form.svelte';
import { questionOf, typedOf, type Typed } from './typed';

const FIRST_BUDGET_SHARE = 0.05;
const SOURCE_OPTIONS = {
  costs: ['costs', 'costAttribute', 'costColumn', 'missingCost'],
  weights: ['weights', 'weightAttribute', 'weightColumn', 'missingAsZero'],
} as const;

export type Role = 'protect' | 'force';

/** What holds for one numbering of the elements alone. */
type OfNumbering = Partial<Record<Role, HeldList>> & { readonly costs?: HeldNumbers };

/** The shared options that are typed, or ticked. */
export const TYPED_OPTIONS = ['separateLinks', 'protectWhere', 'forceWhere'] as const;

/** The question and the settings as the user types them. */
export class Form {
  /** A hop limit is typed beside the goal `pairs`. */
  goal = $state<GoalKind>('pairs');
  /** Every option that needs nothing read. */
  typed = $state<Typed>({});
  /** The size cap and the end of an order are one option, but differ widely. */
  caps = $state<Partial<Record<GoalKind, string>>>({ cap: '5%' });
  weights = $state.raw<HeldNumbers>();
  remove = $state<ElementKind>('nodes');
  /** Kept until the user goes back to that numbering. */
  private byNumbering = $state.raw<Partial<Record<Numbering, OfNumbering>>>({});
  private nodeLists = $state.raw<Partial<Record<OptionName, HeldList>>>({});
  /** As a run has it. */
  readonly storedKind = $derived(this.remove === 'edges' ? this.remove : undefined);
  readonly damage = $derived(DAMAGES[this.goal]);
  readonly hasBudget = $derived(this.takes('budget'));
  readonly settings: SettingsForm;
  /** What the goal takes for the shared options that are left open. */
  readonly defaults = $derived.by(() => withDefaults({ goal: this.goal, remove: this.remove }, this.graph));
  readonly scope = $derived.by(() => {
    const directed = 'directed' in this.damage.options && {
      directed: (this.typed as Record<string, string>).directed === 'true',
    };
    return scopeOf({ ...this.defaults, ...questionOf(this.typed, ['separateLinks']), ...directed }, this.graph);
  });
  readonly grouping = $derived(edgeSetFor(this.scope).grouping);
  private readonly numbering: Numbering = $derived(this.remove === 'nodes' ? 'nodes' : this.grouping);
  readonly lists = $derived.by((): Partial<Record<OptionName, HeldList>> => {
    const { protect, force } = this.byNumbering[this.numbering] ?? {};
    return { ...this.nodeLists, protect, force };
  });

  constructor(
    private readonly graph: Graph,
    usualThreads: number,
  ) {
    this.typed.budget = String(Math.max(1, Math.round(FIRST_BUDGET_SHARE * graph.nodeCount)));
    this.settings = new SettingsForm(usualThreads, () => !this.damage.whyNoBound);
  }

  get costs(): HeldNumbers | undefined {
    return this.byNumbering[this.numbering]?.costs;
  }

  set costs(costs: HeldNumbers | undefined) {
    this.change({ costs });
  }

  private change(change: OfNumbering, numbering: Numbering = this.numbering): void {
    this.byNumbering = { ...this.byNumbering, [numbering]: { ...this.byNumbering[numbering], ...change } };
  }

  takes(option: ProblemOption): boolean {
    return !this.damage.refuses?.[option];
  }

  fill(record: RunRecord): void {
    const { info, terms } = record;
    const { graph } = this;
    const question = info.question ?? { ...limitsOfOlderRun(info), ...sourcesOfOlderRun({ ...info, terms }, graph) };
    const { budget = this.typed.budget } = rulesOf(info.goal);
    this.goal = info.goal.kind === 'hops' ? 'pairs' : info.goal.kind;
    this.typed = { budget: String(budget), ...typedOf(question) };
    if (!this.hasBudget) this.caps[this.goal] = String(question.maxComponent ?? '');
    this.settings.fill(info.settings, studyOf(info)?.pointCount ?? 1);

    this.remove = terms.remove ?? 'nodes';
    const elements = elementsOf({ ...terms, graph, goal: info.goal });
    // A run holds an edge without a cost as protected and free. Clearing the protected ones must not let it go for free.
    const isUnpriced = (element: number): boolean => terms.remove === 'edges' && terms.costs?.[element] === 0;
    const kept = Array.from(elements.protected);
    const held = (kind: 'costs' | 'weights'): HeldNumbers | undefined => {
      const asked = partOf(question, [...SOURCE_OPTIONS[kind], 'decimalMark']);
      const name = asked[SOURCE_OPTIONS[kind][1]] ?? `The run's ${kind}`;
      return terms[kind] && { name, asked, values: terms[kind] };
    };
    const costs = held('costs');
    this.weights = held('weights');
    this.costs = costs && { ...costs, unpriced: kept.filter(isUnpriced) };
    const ofDamage = Object.keys(this.damage.options).filter((name) => OPTIONS[name as OptionName].type === 'list');
    const stored = terms as Record<string, number[] | undefined>;
    this.nodeLists = Object.fromEntries(
      ofDamage.flatMap((name) => (name in question ? [[name, { elements: stored[name] ?? [] }]] : [])),
    );
    // What a condition chose stays with the condition.
    const listedOf = (role: Role, all: number[]): HeldList => {
      const chosen = elementsWhere(question[`${role}Where`] ?? [], this.scope);
      return { elements: question[role] === undefined ? [] : without(all, chosen) };
    };
    this.change({
      protect: listedOf(
        'protect',
        kept.filter((element) => !isUnpriced(element)),
      ),
      force: listedOf('force', Array.from(elements.forced)),
    });
  }

  /** Takes what the user had set for the same file under other filters. */
  async takeOver(earlier: Form): Promise<void> {
    const { graph } = this;
    [this.goal, this.typed, this.caps, this.remove] = [earlier.goal, earlier.typed, earlier.caps, earlier.remove];
    [this.settings.typed, this.settings.proveChoice] = [earlier.settings.typed, earlier.settings.proveChoice];
    this.nodeLists = Object.fromEntries(
      Object.entries(earlier.nodeLists).map(([name, list]) => [name, carriedList(list, earlier.graph, graph, 'nodes')]),
    );
    const numberings = Object.entries(earlier.byNumbering) as [Numbering, OfNumbering][];
    for (const [numbering, { protect, force, costs }] of numberings) {
      const [kept, taken] = [protect, force].map((list) => list && carriedList(list, earlier.graph, graph, numbering));
      this.change({ protect: kept, force: taken, costs: costs && (await readAgain(costs, numbering)) }, numbering);
    }
    this.weights = earlier.weights && (await readAgain(earlier.weights, 'weights'));
  }

  listed(option: OptionName): number[] {
    return this.lists[option]?.elements ?? [];
  }

  /** An element has one role at most, so taking this one gives up the other. */
  assign(role: Role, elements: number[], file?: string): void {
    const other = role === 'protect' ? 'force' : 'protect';
    this.release(other, elements);
    const isWhole = this.listed(role).length === 0;
    this.hold(role, [...without(this.listed(role), elements), ...elements], isWhole ? file : undefined);
  }

  release(option: OptionName, elements: number[]): void {
    const kept = without(this.listed(option), elements);
    if (kept.length < this.listed(option).length) this.hold(option, kept);
  }

  hold(option: OptionName, elements: number[], file?: string): void {
    const list = { elements, file, absent: elements.length > 0 ? this.lists[option]?.absent : undefined };
    if (option === 'protect' || option === 'force') this.change({ [option]: list });
    else this.nodeLists = { ...this.nodeLists, [option]: list };
  }

  /** Throws an error that says which entry is wrong. A study of many solves shares the time among them. */
  request(study: StudyKind = 'solve', start?: number[]): RunRequest {
    const lists = { ...this.lists, start: start && { elements: start } };
    const question = this.question(this.goal === 'order' ? 'order' : study, lists);
    const sources: Sources = {
      numbers: (kind) => (kind !== 'hardenCosts' && this.takes(kind) ? this[kind] : undefined),
      list: (option) => lists[option]?.elements ?? [],
      titleOf: (option) => `the ${OPTIONS[option].label.toLowerCase()}`,
      warn: (text) => notices.add({ tone: 'warning', text }),
    };
    const posed = resolve(question, this.graph, sources);
    return { ...posed, question, settings: this.settings.values(studyOf(posed)?.pointCount ?? 1) };
  }

  private question(study: StudyKind, lists: Form['lists']): Question {
    const { graph, goal, typed } = this;
    const { separateLinks, protectWhere, forceWhere } = questionOf(typed, TYPED_OPTIONS);
    const listOf = (option: OptionName, scope: Scope = this.scope): string | undefined => {
      const { file, elements = [], absent = [] } = lists[option] ?? {};
      return (
        (absent.length === 0 ? file : undefined) ?? (elements.length > 0 ? inlineList(scope, elements) : undefined)
      );
    };
    const [costs, weights] = (['costs', 'weights'] as const).map(
      (kind) => (this.takes(kind) && this[kind]?.asked) || {},
    );
    // A shared option that the form does not ask for fails to compile here.
    const shared: { [Name in ProblemOption]: Question[Name] } = {
      budget: this.hasBudget && !STUDIES[study].omits?.includes('budget') ? String(typed.budget) : undefined,
      maxComponent: this.hasBudget ? undefined : this.caps[goal]?.trim() || undefined,
      remove: this.storedKind,
      separateLinks: this.storedKind && separateLinks,
      protectWhere,
      forceWhere,
      ...{ costs: costs.costs, costAttribute: costs.costAttribute, costColumn: costs.costColumn },
      ...{ weights: weights.weights, weightAttribute: weights.weightAttribute, weightColumn: weights.weightColumn },
      missingCost: costs.missingCost,
      missingAsZero: weights.missingAsZero,
      protect: listOf('protect'),
      force: listOf('force'),
      start: listOf('start'),
    };
    const own = [...Object.keys(this.damage.options), ...Object.keys(STUDIES[study].options)] as OptionName[];
    const ownLists = own.flatMap((name) => (OPTIONS[name].type === 'list' ? [[name, listOf(name, { graph })]] : []));
    return {
      study,
      goal: goal === 'pairs' || study === 'order' ? undefined : goal,
      decimalMark: costs.decimalMark ?? weights.decimalMark,
      ...shared,
      ...questionOf(typed, goal === 'pairs' ? [...own, 'hops'] : own),
      ...Object.fromEntries(ownLists),
    };
  }
}
