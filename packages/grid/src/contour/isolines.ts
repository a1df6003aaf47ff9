import type { BoxLike, Feature, FeatureCollection, Lineal } from "@geo/core";
import {
  A,
  borrowLinework,
  type Grid,
  inspect,
  KEEP_A,
  lineal,
  type Linework,
  releaseLinework,
  resolve,
  type SweepView,
  type SweepVisitor,
  unpack,
} from "@geo/core/kernel";
import { addSegments } from "./add-segments.js";
import { march } from "./march.js";
import { type ContourOptions, readSurface } from "./surface.js";

/**
 * The lines along which a grid's values pass each level, as one feature a level. They are the borders between the
 * `isobands` of the same levels, and have the higher values on their left. A line is closed, or ends at the edge of the
 * data, or where it meets another of its level. A level that is never passed has an empty LineString.
 *
 * @param levels - Rising numbers.
 * @throws GeoError for a malformed grid or levels, or past `maxCells` or `maxPositions`.
 */
export function isolines(
  grid: Grid<BoxLike>,
  levels: Iterable<number>,
  options?: ContourOptions,
): FeatureCollection<Lineal, { level: number }> {
  const surface = readSurface(grid, levels, options, 1);
  const features = march(surface, false).chords.map((chords, i): Feature<Lineal, { level: number }> => {
    const [loose, borders] = [borrowLinework(false), borrowLinework(false)];
    addSegments(loose, chords, 1);
    inspect(loose, (view) => new BorderCopier(view, borders));
    resolve(borders, KEEP_A);
    const geometry = lineal(unpack(borders).lines);
    releaseLinework(loose);
    releaseLinework(borders);
    return { type: "Feature", geometry, properties: { level: surface.levels[i] } };
  });
  return { type: "FeatureCollection", features };
}

/** Copies chords as lines, less those that cancel: a ridge that only just reaches a level is the border of nothing. */
class BorderCopier implements SweepVisitor {
  /** For each slot, the vertex at which its edge began, and its winding. */
  private readonly starts: number[] = [];
  private readonly winds: number[] = [];
  private count = 0;

  constructor(
    private readonly view: SweepView,
    private readonly borders: Linework,
  ) {
    for (let vertex = 0; vertex < view.vertexCount; vertex++) {
      const position = view.position(vertex);
      borders.addVertex(position[0], position[1]);
    }
  }

  pass(vertex: number, slot: number): void {
    this.end(vertex, slot);
    this.begin(vertex, slot);
  }

  arrive(vertex: number, below: number, above: number): void {
    for (let slot = this.view.above(below); slot !== above; slot = this.view.above(slot)) this.end(vertex, slot);
  }

  leave(vertex: number, below: number, above: number): void {
    for (let slot = this.view.above(below); slot !== above; slot = this.view.above(slot)) this.begin(vertex, slot);
  }

  cross(): void {
    // Chords never cross.
  }

  private begin(vertex: number, slot: number): void {
    this.starts[slot] = vertex;
    this.winds[slot] = this.view.windA(slot);
  }

  private end(vertex: number, slot: number): void {
    if (this.winds[slot] > 0) this.borders.addEdge(this.starts[slot], vertex, 0, 0, A, 2 * this.count++);
    if (this.winds[slot] < 0) this.borders.addEdge(vertex, this.starts[slot], 0, 0, A, 2 * this.count++);
  }
}
