/** One job, with its input built and not yet timed. */
export interface Job {
  /** Each loads what it needs and returns the work to time, from plain input to plain output. */
  contestants: Record<string, () => Promise<() => unknown>>;
  /** Reduces an output to a number on which all contestants must agree, and throws if ours is unsound. */
  digest: (output: unknown, contestant: string) => Promise<number>;
}

/** A row of the benchmark. */
export interface Workload {
  /** The fastest JavaScript peer, against which every ratio is taken. */
  peer: string;
  /** The ratio we aim for. */
  target: number;
  /** How far, as a share, a digest may lie from the peer's. */
  agreement: number;
  contestants: string[];
  prepare: () => Job;
}

/** What a contestant's process reports. */
export interface Measurement {
  firstMs: number;
  bestMs: number;
  peakMegabytes: number;
  digest: number;
}

export const OURS = "@geo";
