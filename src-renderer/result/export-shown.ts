import { ORDER_TITLES, type ExportFormat } from '../../src-solver/formats/write/export-formats';
import { bridge } from '../state/bridge';
import { attempt } from '../state/notices.svelte';
import type { Workbench } from '../state/workbench.svelte';

/** These hold a study's whole table, whichever of its rows is on show. */
const OF_WHOLE_STUDY: ExportFormat[] = ['csv', 'xlsx', 'json', 'report', 'curve'];

export function exportsWholeStudy({ study, isEdited }: Workbench, format: ExportFormat): boolean {
  return study?.isTable === true && !isEdited && OF_WHOLE_STUDY.includes(format);
}

/** Asks for a file, and writes the answer on show to it. Before there is one, that is the empty answer. */
export function exportShown(workbench: Workbench, format: ExportFormat, crs?: string): void {
  const { goal, terms, positions, isStoredBest, hasAnswer } = workbench;
  const removed = format in ORDER_TITLES ? workbench.answer : workbench.removed;
  const isBest = hasAnswer && ((isStoredBest && removed === workbench.answer) || exportsWholeStudy(workbench, format));
  const answer = isBest ? undefined : { goal, terms, removed };
  // The picture's Map says how to draw the coordinates, not what they are.
  const isMap = format === 'geojson' ? undefined : workbench.isMap;
  void attempt(() => bridge.exportAnswer({ format, answer, positions, isMap, crs }));
}
