// No imports here: the bundler inlines only the constants of files that have none.

// A stretch is a record in `Stretches.records`, and is named by its offset there. Its box's upper sides include the gap.
export const MIN_X = 0;
export const MIN_Y = 1;
export const MAX_X = 2;
export const MAX_Y = 3;
/** The number of its path, and the index there of its first position. */
export const PATH = 4;
export const START = 5;
/** The y of its two ends. */
export const START_Y = 6;
export const END_Y = 7;
export const STRETCH_SIZE = 8;
