/** A user's own map, to lie beneath the graph. Each part has x and y in turn, in the system of the nodes' positions. */
export interface Backdrop {
  /** Rings. One that lies within another is a hole. */
  readonly areas: readonly Float64Array[];
  readonly lines: readonly Float64Array[];
}
