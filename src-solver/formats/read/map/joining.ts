import type { GraphBuilder } from '../../build/graph-builder';
import { counted } from '../../errors';
import type { JoinOptions } from '../../types';
import type { Ground } from './geodesy';
import { componentCountOf, endsOf, gapsOf, snapEnds, splitLines, type Piece } from './join-lines';
import { unlessCrowded } from './places';

/** Gaps up to the last of these are likely slips of the pen. The first that closes them all is suggested. */
const SUGGESTED_SNAPS = [0.01, 0.1, 1];
const USUAL_LONE_SHARE = 0.1;

/** Splits and snaps as the options say, and tells the report what that did, or what an option that is off would do. */
export async function joinedLines<Line>(
  drawn: Piece<Line>[],
  ground: Ground,
  { splitLines: splits, snap }: JoinOptions,
  builder: GraphBuilder,
): Promise<Piece<Line>[]> {
  builder.joinsTaken.push('splitLines', 'snap');
  const joined = async (isSplit: boolean | undefined, metres: number | undefined): Promise<Piece<Line>[]> => {
    const split = isSplit ? await splitLines(drawn, ground, metres) : drawn;
    return metres ? snapEnds(split, ground, metres) : split;
  };
  const pieces = await joined(splits, snap);
  if (splits || snap) builder.warn(`Joining the lines left ${effect(drawn, pieces)}.`);
  if (snap && ground.kind === 'plane' && !ground.metresPerUnit) builder.warn("Took the map's units for metres.");

  const split = splits ? undefined : await unlessCrowded(joined(true, snap));
  const isUnsplit = split && split.length > pieces.length;
  if (isUnsplit) {
    const fact = 'Some lines are met by others between their ends, and are not joined there';
    builder.suggest('splitLines', true, `${fact}; --split-lines leaves ${effect(pieces, split)}.`);
  }
  const gaps =
    (snap === undefined && (await unlessCrowded(gapsOf(pieces, ground, Math.max(...SUGGESTED_SNAPS))))) || [];
  const metres = SUGGESTED_SNAPS.find((each) => gaps.every((gap) => gap <= each));
  const snapped = gaps.length > 0 && (await unlessCrowded(joined(splits, metres)));
  if (snapped && metres) {
    const fact = `${counted(gaps.length, 'loose end lies', 'loose ends lie')} within ${metres} m of another end`;
    builder.suggest('snap', metres, `${fact}; --snap ${metres} leaves ${effect(pieces, snapped)}.`);
  }
  if (!isUnsplit && !snapped) noteLoneLines(pieces, builder);
  return pieces;
}

function effect(before: Piece[], after: Piece[]): string {
  const [was, is] = [before, after].map((pieces) => [endsOf(pieces).places.count, componentCountOf(pieces)]);
  const instead = was.map((count) => count.toLocaleString('en')).join(' in ');
  return `${counted(is[0], 'node')} in ${counted(is[1], 'component')}, instead of ${instead}`;
}

function noteLoneLines(pieces: Piece[], builder: GraphBuilder): void {
  const { placeOf, degrees } = endsOf(pieces);
  const loneCount = pieces.filter(
    (_, piece) => degrees[placeOf[2 * piece]] + degrees[placeOf[2 * piece + 1]] === 2,
  ).length;
  if (loneCount <= Math.max(1, USUAL_LONE_SHARE * pieces.length)) return;
  builder.warn(
    `${counted(loneCount, 'line')} of ${pieces.length.toLocaleString('en')} meet no other at an end. If they should, join them with --snap, or name the properties that hold their ids with --source and --target-column.`,
  );
}
