/** Ends the sentence on how a table was read. */
export const WITHOUT_DIRECTION = ', without its direction.';
const DROPPED = /^Dropped (the|any) directions /;
const MERGED = /^Merged [\d,]+ repeated edge/;

/** An import says that it dropped directions and merged links, which is untrue of a problem that keeps them. */
export function notesFor<Notes extends { readonly reading?: string; readonly warnings: readonly string[] }>(
  notes: Notes,
  { directed, separateLinks }: { readonly directed?: boolean; readonly separateLinks?: boolean },
): Notes {
  if (!directed && !separateLinks) return notes;
  return {
    ...notes,
    reading: directed ? notes.reading?.replace(WITHOUT_DIRECTION, ', in that direction.') : notes.reading,
    warnings: notes.warnings.filter(
      (warning) => !(directed && DROPPED.test(warning)) && !(separateLinks && MERGED.test(warning)),
    ),
  };
}
