import type { AppEvent, AppState, JobProgress, Command, ShownRun } from '../../src-main/ipc/contract';
import { Workbench } from './workbench.svelte';
import { bridge } from './bridge';
import { notices } from './notices.svelte';

export type Page = 'workbench' | 'history' | 'experiments' | 'help';

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

/** The window's mirror of what main holds. */
class App {
  state = $state.raw<AppState>({
    graphSerial: -1,
    fileSerial: -1,
    canFilter: false,
    waiting: [],
    isQueueHeld: false,
    samples: [],
    recents: [],
    cores: 1,
  });
  workbench = $state.raw<Workbench>();
  progress = $state.raw<JobProgress & { trial?: string }>();
  page = $state<Page>('workbench');
  isDark = $state(darkScheme.matches);
  isImportOpen = $state(false);
  isFilterOpen = $state(false);
  /** Changes when a job starts, ends, joins the queue or leaves it. */
  readonly jobsKey = $derived([this.state.active, ...this.state.waiting].map((job) => job?.id).join());
  private run: ShownRun | undefined;
  /** That of the workbench's graph. */
  private fileSerial = -1;
  private commands: [Command, () => void][] = [];

  async connect(): Promise<void> {
    darkScheme.addEventListener('change', () => (this.isDark = darkScheme.matches));
    bridge.onEvent((event) => this.hear(event));
    this.run = await bridge.shownRun();
    await this.takeState(await bridge.state());
  }

  /** Listens for a menu command, until the returned function is called. */
  onCommand(command: Command, action: () => void): () => void {
    this.commands.push([command, action]);
    return () => (this.commands = this.commands.filter(([, other]) => other !== action));
  }

  private hear(event: AppEvent): void {
    if (event.type === 'state') void this.takeState(event.state);
    if (event.type === 'notice') notices.add(event);
    if (event.type === 'leaving') notices.keepOnlyOffers();
    if (event.type === 'progress') this.progress = { ...event.progress, trial: event.trial };
    if (event.type === 'command')
      for (const [command, action] of this.commands) if (command === event.command) action();
    if (event.type !== 'run') return;
    this.run = event.run;
    if (event.isChosen) this.page = 'workbench';
    if (!event.run || event.run.record.info.graph.key === this.workbench?.opened.summary.key)
      this.workbench?.take(event.run, event.isChosen);
  }

  private async takeState(state: AppState): Promise<void> {
    const isOtherGraph = state.graphSerial !== this.state.graphSerial;
    if (state.active?.id !== this.state.active?.id) this.progress = undefined;
    this.state = state;
    if (!isOtherGraph) return;
    const opened = await bridge.graph();
    if (state.graphSerial !== this.state.graphSerial) return;
    const earlier = state.fileSerial === this.fileSerial ? this.workbench : undefined;
    const workbench = opened && new Workbench(opened, Math.max(1, state.cores - 1), earlier);
    if (earlier) await workbench?.form.takeOver(earlier.form);
    if (state.graphSerial !== this.state.graphSerial) return;
    [this.workbench, this.fileSerial] = [workbench, state.fileSerial];
    if (!earlier) this.isFilterOpen = false;
    if (this.run?.record.info.graph.key === opened?.summary.key) this.workbench?.take(this.run, true);
  }
}

export const app = new App();
