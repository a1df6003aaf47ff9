// No imports here: the bundler inlines only the constants of files that have none.

// A cell's record in `bounds`: a box round its points, and where its children meet.
export const MIN_X = 0;
export const MIN_Y = 1;
export const MAX_X = 2;
export const MAX_Y = 3;
export const SPLIT_X = 4;
export const SPLIT_Y = 5;
export const BOUNDS_SIZE = 6;

// A cell's record in `links`.
/** The first of its four children. */
export const CHILDREN = 0;
/** A leaf's first point. */
export const HEAD = 1;
/** How many points are in it, its children's included. */
export const COUNT = 2;
/** Its count when it was split. */
export const BUILT_COUNT = 3;
export const LINKS_SIZE = 4;

export const ROOT = 0;
export const NONE = -1;
