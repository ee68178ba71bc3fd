import { clearProgress } from './output';

const IMPATIENT_SIGNALS = ['SIGINT', 'SIGTERM'];
/** A closing terminal may send SIGHUP more than once, so that signal never ends the process. */
const SIGNALS = [...IMPATIENT_SIGNALS, 'SIGHUP'];
/** npm passes on a Ctrl-C that the process has also had from the terminal, and that echo is no second one. */
const ECHO_MS = 100;

/** Ctrl-C, or a scheduler's signal, stops the work in good order. A second one ends the process at once. */
export async function untilInterrupted<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const interrupt = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    // Without a listener the system ends the process, however busy it is.
    for (const name of IMPATIENT_SIGNALS) process.off(name, onSignal);
    clearProgress();
    if (process.stderr.isTTY) console.error('Stopping. Ctrl-C once more ends at once.');
    interrupt.abort();
  };
  const onSignal = (): void => void (timer ??= setTimeout(stop, ECHO_MS));
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    return await work(interrupt.signal);
  } finally {
    clearTimeout(timer);
    for (const name of SIGNALS) process.off(name, onSignal);
    clearProgress();
  }
}
