import type { UtilityProcess } from 'electron';
import { forkUtility } from './fork';
import { fromHelper, TASKS, type TaskInput, type TaskName, type TaskOutput } from './tasks';

interface Listener {
  onWarning?(text: string): void;
  onProgress?(share: number): void;
  /** The user's files that a task has read. It comes just before the task's result. */
  onRead?(files: string[]): void;
}

/** Main's end of a helper process, which starts when first needed and again after it has died. */
export class HelperClient {
  private child: UtilityProcess | undefined;
  private lastId = 0;
  private readonly pending = new Map<number, { resolve(output: unknown): void; reject(error: Error): void }>();

  constructor(private readonly listener: Listener) {}

  async ask<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    const id = ++this.lastId;
    const output = await new Promise((resolve, reject) => {
      this.pending.set(id, { resolve, reject });
      this.start().postMessage({ id, name, input });
    });
    return TASKS[name][1].parse(output) as TaskOutput<Name>;
  }

  start(): UtilityProcess {
    if (this.child) return this.child;
    const child = (this.child = forkUtility('helper'));
    child.on('message', (data) => this.child === child && this.receive(data));
    child.on(
      'exit',
      () => this.child === child && this.end('the helper process ended; the graph may be too large for the memory'),
    );
    return child;
  }

  /** Fails what is under way. */
  end(reason: string): void {
    const { child } = this;
    this.child = undefined;
    if (child?.pid === undefined) child?.once('spawn', () => child.kill());
    else child.kill();
    for (const { reject } of this.pending.values()) reject(new Error(reason));
    this.pending.clear();
  }

  private receive(data: unknown): void {
    const { data: message } = fromHelper.safeParse(data);
    if (!message) return this.end('the helper process sent a malformed message');
    if (message.type === 'warning') return this.listener.onWarning?.(message.text);
    if (message.type === 'progress') return this.listener.onProgress?.(message.share);
    if (message.type === 'read') return this.listener.onRead?.(message.files);
    if (message.type === 'done') this.pending.get(message.id)?.resolve(message.output);
    else this.pending.get(message.id)?.reject(new Error(message.message));
    this.pending.delete(message.id);
  }
}
