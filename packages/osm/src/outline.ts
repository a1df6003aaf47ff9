import type { Position } from "@geo/core";
import { samePlace } from "@geo/core/kernel";
import type { NodeList, OsmObject } from "./objects.js";
import { positionIfKnown, type Store } from "./store.js";
import type { OsmFeature } from "./types.js";

/** As much of an object's shape as the file has given so far. */
export class Outline {
  /** Its unbroken stretches, with no position repeated at once. One may be a single position. */
  readonly paths: Position[][] = [];
  readonly missing: OsmFeature["id"][] = [];
  /** A node can be missing without having an id to list. */
  isWhole = true;

  constructor(
    object: OsmObject,
    private readonly store: Store,
  ) {
    if (object.type === "node") {
      const position = positionIfKnown(object.x, object.y) ?? store.positionOf(object.id);
      if (position) this.paths.push([position]);
      else this.isWhole = false;
    } else if (object.type === "way") {
      const nodes = object.refs.length > 0 ? object : store.nodesOf(object.id);
      if (nodes) this.add(nodes);
      else this.isWhole = false;
    } else {
      // A way that is listed twice would cancel itself.
      for (const { id, nodes = store.nodesOf(id) } of new Map(object.ways.map((way) => [way.id, way])).values()) {
        if (nodes) this.add(nodes);
        else this.lack("way", id);
      }
      if (object.ways.length === 0) this.isWhole = false;
    }
  }

  private add({ refs, xy }: NodeList): void {
    let path: Position[] | undefined;
    for (let i = 0; i < refs.length; i++) {
      const position = (xy && positionIfKnown(xy[2 * i], xy[2 * i + 1])) ?? this.store.positionOf(refs[i]);
      if (!position) {
        this.lack("node", refs[i]);
        path = undefined;
      } else if (!path) {
        this.paths.push((path = [position]));
      } else if (!samePlace(position, path[path.length - 1])) {
        path.push(position);
      }
    }
  }

  private lack(type: "node" | "way", id: number): void {
    this.isWhole = false;
    if (!Number.isNaN(id)) this.missing.push(`${type}/${id}`);
  }
}
