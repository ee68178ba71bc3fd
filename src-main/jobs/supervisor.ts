import { availableParallelism } from 'node:os';
import type { UtilityProcess } from 'electron';
import type { ElementKind } from '../../src-solver/damage/problem';
import { defaultThreadCount, thisMachine } from '../../src-solver/engine/threads/thread-count';
import { forkUtility } from '../processes/fork';
import { fromSolver, type Job, type SolverMessage, type UnsavedRun } from './job';

const MAX_RESTARTS = 3;
/** A solver that does not answer a halt in this time is killed; its folder has all but the last moments. */
const HALT_GRACE_MS = 8000;

export interface Ending {
  readonly isSaved: boolean;
  readonly error?: string;
  readonly wasHalted: boolean;
}

/** One core stays free for the window. */
function solvingCores(): number {
  return Math.max(1, availableParallelism() - 1);
}

export function defaultThreads({ nodes, edges } = { nodes: 0, edges: 0 }, remove?: ElementKind): number {
  return defaultThreadCount({ graph: { nodeCount: nodes, edgeCount: edges }, remove }, thisMachine(solvingCores()));
}

/** Runs one job in a solver process, and restarts it from its checkpoint if the process dies. */
export class Supervisor {
  readonly ended: Promise<Ending>;
  private finish: (ending: Ending) => void = () => undefined;
  private child: UtilityProcess | undefined;
  private restarts = 0;
  private wasHalted = false;

  constructor(
    public job: Job,
    private unsaved: UnsavedRun | undefined,
    private readonly onMessage: (message: SolverMessage) => void,
  ) {
    this.ended = new Promise((resolve) => (this.finish = resolve));
    this.launch();
  }

  halt(how: 'pause' | 'stop'): void {
    const { child } = this;
    this.wasHalted = true;
    child?.postMessage({ type: 'halt', how });
    setTimeout(() => this.child === child && child?.kill(), HALT_GRACE_MS).unref();
  }

  private launch(): void {
    const child = (this.child = forkUtility('solver'));
    child.on('message', (data) => this.child === child && this.receive(child, data));
    child.on('exit', () => this.child === child && this.restart());
    child.postMessage({ type: 'start', job: this.job, cores: solvingCores(), unsaved: this.unsaved });
  }

  private receive(child: UtilityProcess, data: unknown): void {
    const { data: message } = fromSolver.safeParse(data);
    if (!message) return void child.kill();
    if (message.type === 'ended') {
      this.child = undefined;
      child.kill();
      return this.finish({ ...message, wasHalted: this.wasHalted });
    }
    if (message.type === 'record') {
      // The added time is in the record by now, and a restart must not add it again.
      this.job = { ...this.job, moreSeconds: undefined };
      this.unsaved &&= { ...this.unsaved, record: message.record };
    }
    this.onMessage(message);
  }

  private restart(): void {
    this.child = undefined;
    const { wasHalted } = this;
    if (wasHalted || ++this.restarts > MAX_RESTARTS) {
      const error = wasHalted ? 'the solver had to be ended' : `the solver died ${this.restarts} times`;
      return this.finish({ isSaved: !this.unsaved, wasHalted, error: `${error}; the best answer so far is kept` });
    }
    this.onMessage({
      type: 'warning',
      text: `The solver died and was restarted from its checkpoint (${this.restarts} of ${MAX_RESTARTS}).`,
    });
    this.launch();
  }
}
