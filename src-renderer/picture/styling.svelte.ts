import type { Scope } from '../../src-solver/damage/elements';
import { DAMAGES } from '../../src-solver/damage/list';
import { answerClasses, landmarksFor } from '../../src-solver/layout/answer-look';
import { classesOf, type Classes } from '../../src-solver/layout/classes';
import { studyClasses } from '../../src-solver/report/study-classes';
import type { Workbench } from '../state/workbench.svelte';
import { CHANNELS, type Channel } from './appearance.svelte';
import { choiceOf, linkChoices, nodeChoices, type Choice } from './columns';
import type { View } from './look';

/** What colours, sizes and symbols mean in the picture: the user's choices, and else what the answer gives. */
export class Styling {
  readonly view = $derived.by((): View => {
    const { chosenView, hasAnswer, isStoredBest, record } = this.workbench;
    // A study that has judged every element shows that first, and one failure when it is chosen.
    const view = chosenView ?? (record?.singles && isStoredBest ? 'before' : 'after');
    return hasAnswer || view === 'bubbles' ? view : 'before';
  });
  private readonly ofFile = $derived.by(() => ({
    nodes: nodeChoices(this.workbench.graph),
    links: linkChoices(this.workbench.graph),
  }));
  private readonly nodeColumns = $derived.by(() => this.workbench.assessed?.nodeColumns ?? []);
  private readonly side = $derived(this.view === 'before' ? 'before' : 'after');
  private readonly ofAnswer = $derived.by(() => answerClasses(this.workbench.kind, this.nodeColumns, this.side));

  private readonly ofStudy = $derived.by(() => {
    const { record, problem } = this.workbench;
    return record && this.side === 'before' ? studyClasses(record, problem) : undefined;
  });

  private readonly ownNodeColour = $derived(this.chosen('nodeColour'));
  readonly nodeColour = $derived(this.ownNodeColour ?? (this.ofStudy ? this.ofStudy.nodes : this.ofAnswer));
  readonly nodeSize = $derived(this.chosen('nodeSize') ?? this.ofStudy?.nodes);
  readonly linkColour = $derived(this.chosen('linkColour') ?? this.ofStudy?.links);
  readonly linkWidth = $derived(this.chosen('linkWidth') ?? this.ofStudy?.links);
  readonly showsComponents = $derived.by(
    () => this.side === 'after' && !this.ownNodeColour && !DAMAGES[this.workbench.kind].colouring,
  );

  readonly landmarks = $derived.by(() => {
    const { scope, posed, form, kind, hardened } = this.workbench;
    return landmarksFor({ ...scope, ...(posed?.terms ?? form.namedNodes) } as Scope, kind, hardened);
  });

  constructor(private readonly workbench: Workbench) {}

  choicesFor(channel: Channel): Choice[] {
    const { of, needsNumbers } = CHANNELS[channel];
    const all = of === 'nodes' ? [...this.ofFile.nodes, ...this.nodeColumns.map(choiceOf)] : this.ofFile.links;
    return all.filter(({ isNumeric }) => isNumeric || !needsNumbers);
  }

  private chosen(channel: Channel): Classes | undefined {
    const title = this.workbench.appearance.columns[channel];
    if (!title) return undefined;
    const isNamed = (choice: Choice): boolean => choice.title === title;
    // One of the file's must not be worked out anew for each answer.
    const choice = this.ofFile[CHANNELS[channel].of].find(isNamed) ?? this.choicesFor(channel).find(isNamed);
    return choice && classesOf(choice.column());
  }
}
