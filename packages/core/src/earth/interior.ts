import type { Part } from "../model/part.js";
import type { Position } from "../model/types.js";
import { BoxIndex } from "../search/box-index.js";
import { latitudeAt } from "./great-circle.js";
import { readRings } from "./rings.js";

// An edge's record. Its longitudes are from -180 and below 180.
const FROM_LON = 0;
const FROM_LAT = 1;
const TO_LON = 2;
const TO_LAT = 3;
/** How often it crosses the antimeridian eastwards. */
const LAPS = 4;
const POLYGON = 5;
const EDGE_SIZE = 6;

/** After so many questions, the edges are worth an index. */
const QUESTIONS_BEFORE_INDEXING = 16;

const lapOf = (lon: number): number => (lon >= -180 && lon < 180 ? 0 : Math.floor((lon + 180) / 360));
const onMap = (lon: number): number => lon - 360 * lapOf(lon);

/** Tells what some polygons with great-circle edges hold, by the edges that cross the way due north. */
export class Interior {
  private readonly edges: number[] = [];
  /** The polygons that hold the north pole. */
  private readonly northern: number[] = [];
  private questions = 0;
  private index: BoxIndex | undefined = undefined;

  constructor(parts: Part[]) {
    parts.forEach(({ dimension, paths }, polygon) => {
      for (const { path, laps, pole } of dimension === 2 ? readRings(paths) : []) {
        if (pole > 0) this.northern.push(polygon);
        for (let i = 1; i < path.length; i++) {
          const [from, to] = [path[i - 1], path[i]];
          const crossings = laps[i] + lapOf(to[0]) - laps[i - 1] - lapOf(from[0]);
          this.edges.push(onMap(from[0]), from[1], onMap(to[0]), to[1], crossings, polygon);
        }
      }
    });
  }

  get isEmpty(): boolean {
    return this.edges.length === 0;
  }

  /** Tells whether any polygon holds a position. On an outline the answer may go either way. */
  holds(position: Position): boolean {
    const { edges } = this;
    const lon = onMap(position[0]);
    const holders = new Set<number>();
    const toggle = (polygon: number): unknown => holders.delete(polygon) || holders.add(polygon);
    const visit = (edge: number): void => {
      const at = EDGE_SIZE * edge;
      const fromLon = edges[at + FROM_LON];
      // Each edge owns only its western end, so a way through a vertex keeps its parity.
      const passes = edges[at + LAPS] + Number(edges[at + TO_LON] > lon) - Number(fromLon > lon);
      if (passes % 2 === 0) return;
      const step = edges[at + TO_LON] - fromLon + 360 * edges[at + LAPS];
      const gone = lon - fromLon + (passes > 0 ? 360 * Number(lon < fromLon) : -360 * Number(lon >= fromLon));
      if (latitudeAt(edges[at + FROM_LAT], edges[at + TO_LAT], step, gone) > position[1]) toggle(edges[at + POLYGON]);
    };

    this.northern.forEach(toggle);
    if (++this.questions === QUESTIONS_BEFORE_INDEXING) this.index = this.indexByLongitude();
    if (this.index) this.index.search(lon, 0, lon, 0, visit);
    else for (let edge = 0; edge < edges.length / EDGE_SIZE; edge++) visit(edge);
    return holders.size > 0;
  }

  private indexByLongitude(): BoxIndex {
    const { edges } = this;
    const boxes = new Float64Array((4 * edges.length) / EDGE_SIZE);
    for (let at = 0, box = 0; at < edges.length; at += EDGE_SIZE, box += 4) {
      boxes[box] = edges[at + LAPS] ? -180 : Math.min(edges[at + FROM_LON], edges[at + TO_LON]);
      boxes[box + 2] = edges[at + LAPS] ? 180 : Math.max(edges[at + FROM_LON], edges[at + TO_LON]);
    }
    return new BoxIndex(boxes);
  }
}
