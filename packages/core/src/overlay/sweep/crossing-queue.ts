import { findCrossing, X, X_RESIDUE, Y, Y_RESIDUE } from "../../exact/crossing.js";
import { copyInto, floats, ints } from "../../model/typed-arrays.js";
import { FROM, TO } from "../linework/edge.js";
import type { Linework } from "../linework/linework.js";

// An event is a crossing, then the lower edge's slot and the two edges. It is named by its offset in `events`.
export const SLOT = 4;
export const LOWER = 5;
export const UPPER = 6;
const EVENT_SIZE = 7;

/** The crossings ahead of the sweep line, in a binary heap. */
export class CrossingQueue {
  size = 0;
  /** Where set, orders two events with one rounded x, or leaves that to their rounded places. */
  exactOrder: ((events: Float64Array, p: number, q: number) => number | undefined) | undefined = undefined;
  events: Float64Array = floats(0);
  /** The heap, followed by the events that are free for reuse. */
  private heap: Int32Array = ints(0);
  private allocated = 0;

  add({ xy, edges }: Linework, slot: number, lower: number, upper: number): void {
    if (this.size === this.allocated) this.allocate();
    const { events, heap } = this;
    const event = heap[this.size];
    findCrossing(xy, edges[lower + FROM], edges[lower + TO], edges[upper + FROM], edges[upper + TO], events, event);
    events[event + SLOT] = slot;
    events[event + LOWER] = lower;
    events[event + UPPER] = upper;

    let place = this.size++;
    while (place > 0 && this.precedes(events, event, heap[(place - 1) >> 1])) {
      heap[place] = heap[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    heap[place] = event;
  }

  /** Tells whether the first crossing lies, exactly, before a vertex. The queue is not empty. */
  isDueBefore(xy: Float64Array, vertex: number): boolean {
    const events = this.events;
    const event = this.heap[0];
    if (events[event + X] !== xy[2 * vertex]) return events[event + X] < xy[2 * vertex];
    return (events[event + X_RESIDUE] || events[event + Y] - xy[2 * vertex + 1] || events[event + Y_RESIDUE]) < 0;
  }

  /** Removes the first event and returns it. It can be read until the next `add`. */
  pop(): number {
    const { events, heap } = this;
    const first = heap[0];
    const size = --this.size;
    const last = heap[size];
    let place = 0;
    for (let next = 1; next < size; next = 2 * place + 1) {
      if (next + 1 < size && this.precedes(events, heap[next + 1], heap[next])) next++;
      if (!this.precedes(events, heap[next], last)) break;
      heap[place] = heap[next];
      place = next;
    }
    heap[place] = last;
    heap[size] = first;
    return first;
  }

  private allocate(): void {
    const event = EVENT_SIZE * this.allocated;
    if (event + EVENT_SIZE > this.events.length) this.events = copyInto(floats(event), this.events);
    if (this.allocated === this.heap.length) this.heap = copyInto(ints(this.allocated), this.heap);
    this.heap[this.allocated++] = event;
  }

  /**
   * Without `exactOrder`, crossings that round to one x from the same side may come out of their exact order. No vertex lies between them,
   * and any face that the mix-up makes or misses has no width once rounded.
   */
  private precedes(events: Float64Array, p: number, q: number): boolean {
    if (events[p + X] !== events[q + X]) return events[p + X] < events[q + X];
    const order =
      events[p + X_RESIDUE] - events[q + X_RESIDUE] ||
      events[p + Y] - events[q + Y] ||
      events[p + Y_RESIDUE] - events[q + Y_RESIDUE];
    return (this.exactOrder?.(events, p, q) ?? order) < 0;
  }
}
