import { isWorthKeeping, keepLargeScratch, Linework } from "../linework/linework.js";
import { Sweep } from "./sweep.js";
import { Welder } from "./weld.js";

/** The stages of one sweep, with their scratch space. */
export class Engine {
  readonly welder = new Welder();
  readonly welded = new Linework();
  readonly sweep = new Sweep();
}

let kept: Engine | undefined;

/** The shared engine. No user code runs during a sweep, so one is enough. */
export function sharedEngine(): Engine {
  return (kept ??= new Engine());
}

/** Forgets the shared engine if its last sweep was large. */
export function trimEngine(): void {
  if (kept && !isWorthKeeping(kept.welded)) kept = undefined;
}

/** Does work that sweeps for each item, and keeps scratch space of any size until the last is done. */
export function sweepEach<T>(items: T[], work: (item: T) => void): void {
  if (items.length === 1) return work(items[0]);
  keepLargeScratch(true);
  try {
    for (const item of items) work(item);
  } finally {
    keepLargeScratch(false);
    kept = undefined;
  }
}
