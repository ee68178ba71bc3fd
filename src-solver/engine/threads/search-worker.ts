import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { Random } from '../../basics/random';
import { createSearch, loadSearch } from '../../search/create-search';
import type { Candidate } from '../../search/search';
import type { ToWorker, WorkerReport, WorkerStart } from './messages';
import { waitForTurn } from './turns';
import { runWorker } from './worker-main';

const REPORT_EVERY_MS = 25;

/** Searches without ever yielding to the event loop, and looks at its mail between steps. */
async function run(start: WorkerStart, port: MessagePort): Promise<void> {
  const { problem, settings, stream, iterations, resume, starts } = start;
  let { takesTurns } = start;
  const random = new Random(settings.seed, stream);
  await loadSearch(problem);
  const search = createSearch(problem, settings, random);
  if (resume) {
    search.load(resume);
    random.load(resume.random);
  }
  for (const removed of starts) search.adopt(removed);

  let reportedBest: Candidate | undefined;
  let reportedAt = -Infinity;
  for (let isLast = false; !isLast;) {
    if (takesTurns && reportedBest) waitForTurn('search');
    const wasOptimal = search.isOptimal;
    search.step();
    const best = search.best();
    isLast = best !== undefined && search.iterations >= iterations;
    let wantsState = false;
    for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) {
      const message = mail.message as ToWorker;
      if (message.type === 'adopt') search.adopt(message.removed);
      else if (message.type === 'save') wantsState = true;
      else if (message.type === 'release') takesTurns = false;
      else isLast = true;
    }
    const isUrgent =
      isLast ||
      wantsState ||
      (search.isOptimal && !wasOptimal) ||
      (best && (start.reportsEveryBest ? best !== reportedBest : !reportedBest));
    if (!isUrgent && performance.now() - reportedAt < REPORT_EVERY_MS) continue;
    port.postMessage({
      iterations: search.iterations,
      best: search.best() === reportedBest ? undefined : search.best(),
      finds: search.takeFinds(),
      state: isLast || wantsState ? { ...search.save(), random: random.save() } : undefined,
      isOptimal: search.isOptimal ?? false,
      isLast,
    } satisfies WorkerReport);
    reportedBest = search.best();
    reportedAt = performance.now();
  }
}

void runWorker(run);
