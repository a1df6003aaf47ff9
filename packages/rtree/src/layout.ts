// No imports here: the bundler inlines only the constants of files that have none.

/** The most entries that a node keeps. */
export const NODE_SIZE = 16;
/** A node's entries begin at `node * STRIDE`. The last place holds the entry that makes it split. */
export const STRIDE = 17;
/** A split leaves at least this many entries on each side. */
export const LEAST_SPLIT = 6;
export const NONE = -1;
