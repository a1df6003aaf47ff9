import type { Position } from "@geo/core";
import { newPosition } from "@geo/core/kernel";
import { Column } from "./column.js";
import { ABSENT, IdIndex } from "./id-index.js";
import type { NodeList, OsmNode, OsmWay } from "./objects.js";

/**
 * The position of every node and the nodes of every way, in typed arrays. Overpass repeats objects in less detail,
 * so the first copy that has a position, or nodes, is the one kept.
 */
export class Store {
  readonly nodeIds = new IdIndex();
  readonly wayIds = new IdIndex();
  private readonly xy = new Column();
  /** Where each way's record starts, or `ABSENT`. */
  private readonly starts = new Column();
  /** For each way: its number of nodes, negated if it carries positions; their ids; then any positions. */
  private readonly records = new Column();

  /** Returns the node's row. */
  addNode({ id, x, y }: OsmNode): number {
    const { xy } = this;
    const row = this.nodeIds.add(id);
    if (2 * row === xy.length) {
      xy.push(x);
      xy.push(y);
    } else if (Number.isNaN(xy.get(2 * row))) {
      xy.set(2 * row, x);
      xy.set(2 * row + 1, y);
    }
    return row;
  }

  /** Returns the way's row. */
  addWay({ id, refs, xy }: OsmWay): number {
    const { starts, records } = this;
    const row = this.wayIds.add(id);
    if (row === starts.length) starts.push(ABSENT);
    if (starts.get(row) !== ABSENT || refs.length === 0) return row;
    starts.set(row, records.length);
    records.push(xy ? -refs.length : refs.length);
    for (const ref of refs) records.push(ref);
    if (xy) for (const ordinate of xy) records.push(ordinate);
    return row;
  }

  nodesOf(wayId: number): NodeList | undefined {
    const { records } = this;
    const row = this.wayIds.find(wayId);
    let at = row === ABSENT ? ABSENT : this.starts.get(row);
    if (at === ABSENT) return undefined;
    const count = records.get(at++);
    const take = (length: number): number[] => {
      const values: number[] = [];
      while (values.length < length) values.push(records.get(at++));
      return values;
    };
    return { refs: take(Math.abs(count)), xy: count < 0 ? take(-2 * count) : undefined };
  }

  positionOf(nodeId: number): Position | undefined {
    const row = this.nodeIds.find(nodeId);
    return row === ABSENT ? undefined : positionIfKnown(this.xy.get(2 * row), this.xy.get(2 * row + 1));
  }
}

export function positionIfKnown(x: number, y: number): Position | undefined {
  return Number.isNaN(x) ? undefined : newPosition(x, y);
}
