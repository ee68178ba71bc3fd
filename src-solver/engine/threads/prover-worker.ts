import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { loadHighs } from '../../basics/highs';
import { Proof } from '../../bounds/proof';
import { proving, usesHighs } from '../../bounds/prove';
import type { ProverReport, ProverStart, ToProver } from './messages';
import { waitForTurn } from './turns';
import { runWorker } from './worker-main';

const SLICE_MS = 25;

/** Proves until no method can do more. It has nothing to save, so a stop gets no last report. */
async function run({ problem, incumbent, takesTurns }: ProverStart, port: MessagePort): Promise<void> {
  const loading = usesHighs(problem) ? loadHighs() : undefined;
  await loading?.catch(({ message }: Error) => {
    const failure = `HiGHS did not load, so the bound may be weak: ${message}`;
    port.postMessage({ lowerBound: 0, unroundedBound: 0, failure } satisfies ProverReport);
  });
  const proof = new Proof(problem.granularity, incumbent);
  const work = proving(problem, proof);
  let reportedBound = 0;
  for (let isDone = false; !isDone;) {
    if (takesTurns) waitForTurn('prover');
    for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) {
      const message = mail.message as ToProver;
      if (message === 'stop') return;
      proof.adopt(message);
    }
    for (const end = performance.now() + SLICE_MS; !isDone && performance.now() < end;)
      isDone = work.next().done === true;
    const { lowerBound, unroundedBound, find, provesOptimum } = proof;
    if (unroundedBound === reportedBound && !find && !provesOptimum) continue;
    port.postMessage({ lowerBound, unroundedBound, find: find?.removed, provesOptimum } satisfies ProverReport);
    reportedBound = unroundedBound;
    proof.find = undefined;
  }
}

void runWorker(run);
