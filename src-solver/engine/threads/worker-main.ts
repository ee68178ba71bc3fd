import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { parentPort, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { ToIdleWorker } from './messages';

const KEEP_ALIVE_MS = 3_600_000;
/** About the longest that V8 goes on compiling in the background after a search. */
const COMPILE_GRACE_MS = 50;

/**
 * Runs a worker thread's jobs until it is told to end. Once an event loop is empty, Node blocks until V8's background
 * tasks end, and one of those may be waiting for this thread to collect garbage (nodejs/node#54918). So the loop is kept
 * alive a little longer. `process.exit()` is no way out: such a task then aborts the process.
 */
export async function runWorker<Start>(job: (start: Start, port: MessagePort) => void | Promise<void>): Promise<void> {
  if (!parentPort) return;
  const keepAlive = setInterval(() => undefined, KEEP_ALIVE_MS);
  try {
    let idleSince = performance.now();
    for (let mail = await nextMail(parentPort); mail.type !== 'end'; mail = await nextMail(parentPort)) {
      // Any other mail was for a job that has ended.
      if (mail.type !== 'job') continue;
      await job(mail.start as Start, parentPort);
      idleSince = performance.now();
      parentPort.postMessage('idle');
    }
    await setTimeout(Math.max(0, idleSince + COMPILE_GRACE_MS - performance.now()));
  } catch (error) {
    // An exception reaches the parent in every runtime, and a rejection may only be logged.
    setImmediate(() => {
      throw error;
    });
  }
  clearInterval(keepAlive);
}

async function nextMail(port: MessagePort): Promise<ToIdleWorker> {
  return receiveMessageOnPort(port)?.message ?? (await once(port, 'message'))[0];
}
