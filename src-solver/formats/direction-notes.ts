/** Ends the sentence on how a table was read. */
export const WITHOUT_DIRECTION = ', without its direction.';
const DROPPED = /^Dropped (the|any) directions /;

/** An import says that it dropped directions, which is untrue of a problem that follows them. */
export function notesFor<Notes extends { readonly reading?: string; readonly warnings: readonly string[] }>(
  notes: Notes,
  { directed }: { readonly directed?: boolean },
): Notes {
  if (!directed) return notes;
  return {
    ...notes,
    reading: notes.reading?.replace(WITHOUT_DIRECTION, ', in that direction.'),
    warnings: notes.warnings.filter((warning) => !DROPPED.test(warning)),
  };
}
