import type { GraphBuilder } from '../build/graph-builder';
import type { ReadOptions } from '../types';
import { readEdgeTable } from './edge-table';
import type { Layout } from './layout';
import { readingOf, type TableReading } from './reading';
import { sheetNamed, sheetNames, type Sheet } from './xlsx-table';

const EDGE_SHEET = /edge|link|line|branch|pipe|arc|relation|connection|interaction|network|adjacency|matrix/i;

/** The parts of one grid or one water network, each of which has a sheet. */
const PART_SHEET =
  /^(?:(?:ac|dc|hvdc)[ _-]?)?(line|branch|cable|link|transformer|trafo|pipe|pump|valve)(?:e?s)?(?:[ _-]?data)?$/i;

interface Part {
  readonly sheet: Sheet;
  readonly layout: Layout;
}

/** The sheets of lines, transformers and the like, if there are several and each names its two ends. */
export function partsOfNetwork(sheets: Sheet[], options: ReadOptions): Part[] {
  const parts = sheets.flatMap((sheet) => {
    const reading = PART_SHEET.test(sheet.name) ? readingOf(sheet.table, options) : undefined;
    return reading?.kind === 'edges' && reading.layout.evidence === 'names' && !reading.layout.doubt
      ? [{ sheet, layout: reading.layout }]
      : [];
  });
  return parts.length > 1 ? parts : [];
}

export function readParts(parts: Part[], options: ReadOptions, builder: GraphBuilder): void {
  builder.listsLinks = true;
  for (const { sheet, layout } of parts) {
    const first = builder.linkCount;
    readEdgeTable(sheet.table, layout, options, builder);
    const kind = PART_SHEET.exec(sheet.name)?.[1].toLowerCase().replace('trafo', 'transformer');
    for (let link = first; link < builder.linkCount; link++) builder.links.identify(link, undefined, kind);
  }
  builder.reading = 'Each row of those sheets is an edge between the nodes in the two columns that name its ends.';
  builder.endColumns = undefined;
}

export interface SheetChoice {
  readonly sheet: Sheet;
  /** Set where another sheet is as good. */
  readonly doubt?: string;
  /** Other sheets that hold edges too. */
  readonly others: Sheet[];
}

/** The named sheet, or else the one with the best evidence of edges. Among equals, the sheet's name decides. */
export function chooseSheet(sheets: Sheet[], options: ReadOptions): SheetChoice {
  if (options.sheet !== undefined) return { sheet: sheetNamed(sheets, options.sheet), others: [] };
  if (sheets.length === 1) return { sheet: sheets[0], others: [] };
  const rated = sheets.map((sheet) => ({ sheet, rating: ratingOf(sheet, options) }));
  const top = Math.max(...rated.map(({ rating }) => rating));
  const best = rated.filter(({ rating }) => rating === top).map(({ sheet }) => sheet);
  const named = best.filter(({ name }) => EDGE_SHEET.test(name));
  const [sheet, ...equals] = named.length > 0 ? named : best;
  const others = rated.filter((each) => each.sheet !== sheet && each.rating >= 3).map((each) => each.sheet);
  if (equals.length === 0) return { sheet, others };
  const which = top > 1 ? 'may each hold the edges' : 'hold no evident edges';
  return { sheet, others, doubt: `the sheets ${sheetNames([sheet, ...equals])} ${which}; choose one with --sheet` };
}

function ratingOf({ table }: Sheet, options: ReadOptions): number {
  let reading: TableReading;
  try {
    reading = readingOf(table, options);
  } catch {
    // It lacks a column that the options name.
    return -1;
  }
  if (reading.kind === 'matrix') return reading.shape.isTwoMode ? 2 : 3;
  if (reading.kind !== 'edges') return 3;
  const { doubt, isNodeTable, evidence, columns } = reading.layout;
  if (isNodeTable || columns.length < 2) return 0;
  return doubt ? 1 : { position: 2, values: 3, names: 4 }[evidence];
}
