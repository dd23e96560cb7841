/** A project this small is analysed in less time than a user can tell. */
const LEAST_STEPS = 2000;
/** A change that is followed further than this leaves little of the project out. */
const STEPS_PER_FILE = 4;

/** A change has reached so much that the rest is not worth leaving out. */
export class ReachesTooFar extends Error {}

/** Ends the search for what a change reaches before it costs more than it saves. */
export class Budget {
  private left: number;

  constructor(fileCount: number) {
    this.left = LEAST_STEPS + STEPS_PER_FILE * fileCount;
  }

  spend(steps = 1): void {
    this.left -= steps;
    if (this.left < 0) throw new ReachesTooFar();
  }
}
