import type { RunRequest } from '../../src-main/ipc/shapes';
import type { Warn } from '../../src-solver/basics/errors';
import { edgeSetFor, elementsOf, type Scope } from '../../src-solver/damage/elements';
import { DAMAGES, rulesOf, type GoalKind } from '../../src-solver/damage/list';
import type { Offer } from '../../src-solver/damage/offer';
import type { ElementKind } from '../../src-solver/damage/problem';
import type { ProblemOption } from '../../src-solver/damage/problem-options';
import type { Graph } from '../../src-solver/graph/graph';
import { limitsOfOlderRun, sourcesOfOlderRun } from '../../src-solver/question/older';
import { OPTIONS, partOf, type OptionName, type Question } from '../../src-solver/question/question';
import {
  elementsWhere,
  resolve,
  scopeOf,
  withDefaults,
  type Posed,
  type Sources,
} from '../../src-solver/question/resolve';
import { inlineList } from '../../src-solver/runs/names';
import type { RunRecord } from '../../src-solver/runs/schema';
import { STUDIES, STUDY_KINDS, studyOf, type StudyKind } from '../../src-solver/studies/list';
import { notices } from '../state/notices.svelte';
import { without } from './fields';
import { carriedList, readAgain, type HeldList, type HeldNumbers, type Numbering } from './held';
import { offersFor } from './offers';
import { SettingsForm } from './settings-form.svelte';
import { conditionsOf, questionOf, typedOf, type Typed } from './typed';

const SOURCE_OPTIONS = {
  costs: ['costs', 'costAttribute', 'costColumn', 'missingCost'],
  weights: ['weights', 'weightAttribute', 'weightColumn', 'missingAsZero'],
} as const;

export type Role = 'protect' | 'force';

/** What holds for one numbering of the elements alone. */
type OfNumbering = Partial<Record<Role, HeldList>> & Partial<Record<'costs' | 'hardenCosts', HeldNumbers>>;

/** The shared options that are typed, or ticked. */
export const TYPED_OPTIONS = ['separateLinks', 'protectWhere', 'forceWhere'] as const;

/** A budget of pipes is no budget of vaccines, and a size cap differs widely from the end of an order. */
const OWN_TO_EACH = ['budget', 'maxComponent', 'remove'] as const;

/** The question and the settings as the user types them. */
export class Form {
  /** A hop limit is typed beside the goal `pairs`. */
  goal = $state<GoalKind>('pairs');
  /** Every option that needs nothing read. */
  typed = $state<Typed>({});
  study = $state<StudyKind>('solve');
  weights = $state.raw<HeldNumbers>();
  remove = $state<ElementKind>('nodes');
  /** Kept until the user goes back to that numbering. */
  private byNumbering = $state.raw<Partial<Record<Numbering, OfNumbering>>>({});
  private nodeLists = $state.raw<Partial<Record<OptionName, HeldList>>>({});
  /** Of each question that the user has left. */
  private left: Partial<Record<GoalKind, Typed>> = {};
  /** As a run has it. */
  readonly storedKind = $derived(this.remove === 'edges' ? this.remove : undefined);
  readonly damage = $derived(DAMAGES[this.goal]);
  /** The damage's own lists of nodes, such as the known cases. */
  readonly nodeListNames = $derived(
    (Object.keys(this.damage.options) as OptionName[]).filter((name) => OPTIONS[name].type === 'list'),
  );
  readonly hasBudget = $derived(this.takes('budget'));
  readonly offer = $derived.by(() => {
    const own = Object.keys(this.damage.options) as OptionName[];
    const chosen = questionOf(
      this.typed,
      own.filter((name) => ['choice', 'switch'].includes(OPTIONS[name].type)),
    );
    return this.damage.offer?.(this.graph, { ...chosen, remove: this.remove }) as Offer<Question>;
  });
  /** A goal without a budget has only the one. */
  readonly askedStudy = $derived.by(
    (): StudyKind =>
      STUDY_KINDS.find((kind) => STUDIES[kind].goal === this.goal) ?? (this.hasBudget ? this.study : 'solve'),
  );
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
    this.settings = new SettingsForm(usualThreads, this);
    this.take(offersFor(graph)[0].kind);
  }

  /** The form is filled in as the question is offered, or as the user left it. */
  choose(goal: GoalKind): void {
    const { budget, maxComponent } = this.typed;
    this.left[this.goal] = { budget, maxComponent, remove: this.remove };
    this.take(goal);
  }

  private take(goal: GoalKind): void {
    const offered = typedOf(DAMAGES[goal].offer?.(this.graph, {}).question ?? {});
    const shared = Object.fromEntries(OWN_TO_EACH.map((name) => [name, (this.left[goal] ?? offered)[name]]));
    this.typed = { ...(!this.left[goal] && offered), ...this.typed, ...shared };
    [this.goal, this.remove] = [goal, shared.remove === 'edges' ? 'edges' : 'nodes'];
  }

  chooseStudy(study: StudyKind): void {
    this.study = study;
    this.typed = { ...typedOf(STUDIES[study].offer?.question ?? {}), ...this.typed };
  }

  /** What the damage's own lists and conditions name so far, such as the known cases, under the names of its inputs. */
  get namedNodes(): Record<string, number[]> {
    const matching = (name: OptionName): number[] => {
      try {
        return elementsWhere(conditionsOf(this.typed[`${name}Where` as OptionName]), { graph: this.graph });
      } catch {
        // Solving tells what is wrong with a condition.
        return [];
      }
    };
    return Object.fromEntries(this.nodeListNames.map((name) => [name, [...this.listed(name), ...matching(name)]]));
  }

  get hardenCosts(): HeldNumbers | undefined {
    return this.byNumbering[this.numbering]?.hardenCosts;
  }

  set hardenCosts(hardenCosts: HeldNumbers | undefined) {
    this.change({ hardenCosts });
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
    const { budget = '' } = rulesOf(info.goal);
    this.goal = info.goal.kind === 'hops' ? 'pairs' : info.goal.kind;
    this.study = info.study?.kind ?? 'solve';
    this.typed = { budget: String(budget), ...typedOf(question) };
    // The run has replaced what was typed for the other questions, so they are offered anew.
    this.left = {};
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
    const { hardenCosts: file, hardenCostAttribute: costAttribute } = question;
    const prices = { name: costAttribute ?? "The run's prices", asked: { costs: file, costAttribute } };
    this.hardenCosts = terms.hardenCosts && { ...prices, values: terms.hardenCosts };
    const stored = terms as Record<string, number[] | undefined>;
    this.nodeLists = Object.fromEntries(
      this.nodeListNames.flatMap((name) => (name in question ? [[name, { elements: stored[name] ?? [] }]] : [])),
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
    [this.goal, this.study, this.remove] = [earlier.goal, earlier.study, earlier.remove];
    [this.typed, this.left] = [earlier.typed, earlier.left];
    [this.settings.typed, this.settings.proveChoice] = [earlier.settings.typed, earlier.settings.proveChoice];
    this.nodeLists = Object.fromEntries(
      Object.entries(earlier.nodeLists).map(([name, list]) => [name, carriedList(list, earlier.graph, graph, 'nodes')]),
    );
    const numberings = Object.entries(earlier.byNumbering) as [Numbering, OfNumbering][];
    for (const [numbering, { protect, force, ...numbers }] of numberings) {
      const [kept, taken] = [protect, force].map((list) => list && carriedList(list, earlier.graph, graph, numbering));
      const [costs, hardenCosts] = await Promise.all(
        [numbers.costs, numbers.hardenCosts].map((held) => held && readAgain(held, numbering)),
      );
      this.change({ protect: kept, force: taken, costs, hardenCosts }, numbering);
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
  request(study = this.askedStudy, start?: number[]): RunRequest {
    const posed = this.pose(study, start, (text) => notices.add({ tone: 'warning', text }));
    return { ...posed, settings: this.settings.values(STUDIES[study], studyOf(posed)?.pointCount ?? 1) };
  }

  pose(study: StudyKind, start?: number[], warn: Warn = () => undefined): Posed & { question: Question } {
    const lists = { ...this.lists, start: start && { elements: start } };
    const question = this.question(this.hasBudget ? study : this.askedStudy, lists);
    const sources: Sources = {
      numbers: (kind) => (kind === 'hardenCosts' || this.takes(kind) ? this[kind] : undefined),
      list: (option) => lists[option]?.elements ?? [],
      titleOf: (option) => `“${OPTIONS[option].label}”`,
      warn,
    };
    return { ...resolve(question, this.graph, sources), question };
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
      budget: this.hasBudget && !STUDIES[study].omits?.includes('budget') ? (typed.budget ?? '') : undefined,
      maxComponent: this.hasBudget ? undefined : typed.maxComponent?.trim() || undefined,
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
    const prices = this.hardenCosts?.asked;
    const ownLists = own.flatMap((name) => (OPTIONS[name].type === 'list' ? [[name, listOf(name, { graph })]] : []));
    return {
      study,
      goal: goal === 'pairs' || study === 'order' ? undefined : goal,
      decimalMark: costs.decimalMark ?? weights.decimalMark,
      ...shared,
      ...questionOf(typed, goal === 'pairs' ? [...own, 'hops'] : own),
      ...Object.fromEntries(ownLists),
      ...(own.includes('hardenCosts') && { hardenCosts: prices?.costs, hardenCostAttribute: prices?.costAttribute }),
    };
  }
}
