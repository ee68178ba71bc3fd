import { ORDER_TITLES, type ExportFormat } from '../../src-solver/formats/write/export-formats';
import { bridge } from '../state/bridge';
import { attempt } from '../state/notices.svelte';
import type { Workbench } from '../state/workbench.svelte';

/** Asks for a file, and writes the answer on show to it. Before there is one, that is the empty answer. */
export function exportShown(workbench: Workbench, format: ExportFormat, crs?: string): void {
  const { goal, terms, positions, edits, point, hasAnswer } = workbench;
  const removed = format in ORDER_TITLES ? workbench.answer : workbench.removed;
  const isBest = hasAnswer && edits.length === 0 && !point && removed === workbench.answer;
  const answer = isBest ? undefined : { goal, terms, removed };
  // The picture's Map says how to draw the coordinates, not what they are.
  const isMap = format === 'geojson' ? undefined : workbench.isMap;
  void attempt(() => bridge.exportAnswer({ format, answer, positions, isMap, crs }));
}
