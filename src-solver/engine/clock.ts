/** A longer silence between two readings is either sleep, or this thread's own long work, such as a slow save. */
const LONGEST_GAP_MS = 2000;
/** A process that is awake gets at least half a core. */
const MAX_MS_PER_CPU_MS = 2;

/** A shorter stretch is mostly the start of the threads. */
const LEAST_TELLING_SECONDS = 2;

export interface TimeSource {
  /** Monotonic. */
  elapsedMs(): number;
  /** Used by all threads of the process. */
  cpuMs(): number;
}

const SYSTEM_TIME: TimeSource = {
  elapsedMs: () => performance.now(),
  cpuMs: () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

/** Solving time. Clock changes do not count, and a long silence counts only as far as the process was at work in it. */
export class SolvingClock {
  private lastElapsed: number;
  private lastCpu: number;
  private readonly atStart: { seconds: number; cpu: number };

  constructor(
    private total: number,
    private readonly time: TimeSource = SYSTEM_TIME,
  ) {
    this.lastElapsed = time.elapsedMs();
    this.lastCpu = time.cpuMs();
    this.atStart = { seconds: total, cpu: this.lastCpu };
  }

  seconds(): number {
    const [elapsed, cpu] = [this.time.elapsedMs(), this.time.cpuMs()];
    const gap = elapsed - this.lastElapsed;
    this.total += (gap <= LONGEST_GAP_MS ? gap : Math.min(gap, MAX_MS_PER_CPU_MS * (cpu - this.lastCpu))) / 1000;
    [this.lastElapsed, this.lastCpu] = [elapsed, cpu];
    return this.total;
  }

  /** The CPU time that the process got, as a share of what so many threads could use. Nothing if it is too early to tell. */
  cpuShare(threads: number): number | undefined {
    const seconds = this.seconds() - this.atStart.seconds;
    if (seconds < LEAST_TELLING_SECONDS) return undefined;
    return Math.min(1, (this.lastCpu - this.atStart.cpu) / 1000 / seconds / threads);
  }
}
