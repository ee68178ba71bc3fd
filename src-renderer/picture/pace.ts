/** Leaves time in each frame for input and for the rest of the window. */
const TARGET_MS = 25;
const FIRST_GUESS = 20_000;
/** Below this, a frame's fixed cost is all that is measured. */
const LEAST = 3000;

/** How many nodes and lines this machine draws in a frame, from the time that the last ones took. */
export class Pace {
  itemsPerFrame = FIRST_GUESS;

  millisecondsFor(items: number): number {
    return TARGET_MS * Math.ceil(items / this.itemsPerFrame);
  }

  record(items: number, milliseconds: number): void {
    const possible = (items * TARGET_MS) / Math.max(milliseconds, 0.1);
    // A quick frame with little in it does not show that more would be slow.
    if (milliseconds < TARGET_MS && possible < this.itemsPerFrame) return;
    // Halfway, so that one stall does not thin out the picture.
    this.itemsPerFrame = Math.max(LEAST, Math.round(Math.sqrt(this.itemsPerFrame * Math.max(possible, 1))));
  }
}
