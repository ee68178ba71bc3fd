import type { ExportFormat } from '../../src-solver/formats/write/export-formats';
import { bridge } from '../state/bridge';
import { attempt } from '../state/notices.svelte';
import type { Workbench } from '../state/workbench.svelte';

/** Asks for a file, and writes the answer on show to it. Before there is one, that is the empty answer. */
export function exportShown(workbench: Workbench, format: ExportFormat): void {
  const { goal, constraints, removed, positions, isMap, edits, point, hasAnswer } = workbench;
  const answer = edits.length > 0 || point || !hasAnswer ? { goal, constraints, removed } : undefined;
  void attempt(() => bridge.exportAnswer({ format, answer, positions, isMap }));
}
