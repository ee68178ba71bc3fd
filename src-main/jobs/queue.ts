import { z } from 'zod';
import { Stored } from '../stored';
import { jobSchema, type Job, type SolverMessage, type UnsavedRun } from './job';
import { Supervisor, type Ending } from './supervisor';

export interface QueueListener {
  onChange(): void;
  onMessage(message: SolverMessage): void;
  onEnd(job: Job, ending: Ending): void;
}

/** Jobs take the cores one at a time. Those that wait are on disk; after a restart or a pause they wait to be released. */
export class Queue {
  isHeld: boolean;
  readonly unsaved = new Map<string, UnsavedRun>();
  private readonly stored = new Stored('queue.json', z.object({ waiting: z.array(jobSchema) }), { waiting: [] });
  private supervisor: Supervisor | undefined;

  constructor(private readonly listener: QueueListener) {
    this.isHeld = this.waiting.length > 0;
  }

  get active(): Job | undefined {
    return this.supervisor?.job;
  }

  get waiting(): Job[] {
    return this.stored.value.waiting;
  }

  has(id: string): boolean {
    return this.active?.id === id || this.waiting.some((job) => job.id === id);
  }

  /** With nothing running, the job starts at once, ahead of a held queue. */
  add(job: Job): void {
    if (this.active?.id === job.id) return;
    const others = this.waiting.filter(({ id }) => id !== job.id);
    this.stored.update({ waiting: this.active ? [...others, job] : [job, ...others] });
    this.release();
  }

  remove(id: string): void {
    this.stored.update({ waiting: this.waiting.filter((job) => job.id !== id) });
    this.listener.onChange();
  }

  release(): void {
    this.isHeld = false;
    this.advance();
  }

  /** A pause frees the machine, so it holds the queue; a stop goes on to the next job. */
  async halt(how: 'pause' | 'stop'): Promise<void> {
    this.isHeld = how === 'pause';
    this.supervisor?.halt(how);
    await this.supervisor?.ended;
  }

  private advance(): void {
    const [job, ...waiting] = this.waiting;
    if (job && !this.supervisor && !this.isHeld) {
      this.stored.update({ waiting });
      this.supervisor = new Supervisor(job, this.unsaved.get(job.id), this.listener.onMessage);
      void this.supervisor.ended.then((ending) => {
        this.supervisor = undefined;
        this.listener.onEnd(job, ending);
        this.advance();
      });
    }
    this.listener.onChange();
  }
}
