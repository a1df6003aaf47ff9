import type { Position } from "@geo/core";
import { EARTH_RADIUS } from "@geo/core/earth";
import { checkArgument, checkCount, checkOptions, type PointsInput, pooled, RADIANS } from "@geo/core/kernel";
import { NO_CLUSTER, PointTree, scaleFor } from "./point-tree.js";
import { seedCenters } from "./seed-centers.js";

/** Options of `kMeans` and `sphericalKMeans`. */
export interface KMeansOptions {
  /** How many clusters to make. There are fewer if there are fewer distinct points. */
  count: number;
  /** A whole number that picks the first centers. The same seed and input give the same result. Default 0. */
  seed?: number | undefined;
  /** The most rounds of moving the centers. Default 300. */
  maxIterations?: number | undefined;
}

/** What `kMeans` and `sphericalKMeans` give. */
export interface KMeansResult {
  /** The cluster of each point, counted from 0 as they first come in the input; -1 for a feature with no point. */
  clusters: number[];
  /** The mean of each cluster's points, in x and y. */
  centers: Position[];
  /** Whether each point is in the cluster of its nearest center. False only if `maxIterations` ended the search. */
  converged: boolean;
}

/**
 * Parts points in the plane into `count` compact clusters, by Lloyd's rounds from a k-means++ start. The result is a
 * local optimum, so another seed may give another.
 *
 * @throws GeoError if the input holds lines or polygons.
 */
export function kMeans(points: PointsInput, options: KMeansOptions): KMeansResult {
  return partition(points, options, false);
}

/** As `kMeans`, for longitudes and latitudes: each point joins the center that is nearest along a great circle. */
export function sphericalKMeans(points: PointsInput, options: KMeansOptions): KMeansResult {
  return partition(points, options, true);
}

function partition(points: PointsInput, options: KMeansOptions, isOnEarth: boolean): KMeansResult {
  checkOptions(options);
  const { count, seed = 0, maxIterations = 300 } = options ?? {};
  checkCount("count", count, 1);
  checkArgument(Number.isSafeInteger(seed), "seed", "a whole number", seed);
  checkCount("maxIterations", maxIterations, 1);
  const tree = new PointTree(points, isOnEarth);
  if (tree.size === 0) return { clusters: tree.numberClusters(tree.leaves).clusters, centers: [], converged: true };

  const rounds = new Rounds(tree, count, seed, isOnEarth);
  let converged = false;
  for (let round = 0; round < maxIterations && !converged; round++) converged = !rounds.next();
  const { clusters, groups } = tree.numberClusters(rounds.owners);
  return { clusters, centers: groups.map((center) => rounds.positionOf(center)), converged };
}

/** A node with no more points than this asks about each. */
const FEW_POINTS = 16;

/** By how much the square of a place's distance from `a` is less than that from `b`, along one axis. */
function leadAlong(a: number, b: number, place: number): number {
  return (a - b) * (place - b + (place - a));
}

/** Lloyd's rounds. A node drops the centers that cannot be nearest to any of its points, and goes whole to the last. */
class Rounds {
  /** The center of each point. */
  readonly owners: Int32Array;
  private readonly scale: number;
  /** x, y and z of each center. */
  private readonly centers: Float64Array;
  /** The centers still in the running, for each node from the root to the current one. */
  private readonly candidates: number[];
  private hasChanged = false;

  constructor(
    private readonly tree: PointTree,
    count: number,
    seed: number,
    private readonly isOnEarth: boolean,
  ) {
    const { boxes } = tree;
    let size = 0;
    for (let side = 0; side < 6; side++) size = Math.max(size, Math.abs(boxes[side]));
    this.scale = scaleFor(size);
    const picks = seedCenters(tree, count, seed, this.scale);
    this.centers = pooled(Float64Array, 3 * picks.length);
    for (let at = 0; at < this.centers.length; at++) this.centers[at] = boxes[6 * picks[Math.floor(at / 3)] + (at % 3)];
    this.candidates = picks.map((_, center) => center);
    this.owners = pooled(Int32Array, tree.size).fill(NO_CLUSTER);
  }

  /** Gives each point to its nearest center, and moves the centers. Returns whether any point changed hands. */
  next(): boolean {
    this.hasChanged = false;
    this.assign(0, 0, this.centers.length / 3);
    if (this.hasChanged) this.moveCenters();
    return this.hasChanged;
  }

  positionOf(center: number): Position {
    const { centers } = this;
    const [x, y, z] = [centers[3 * center], centers[3 * center + 1], centers[3 * center + 2]];
    return this.isOnEarth ? [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS] : [x, y];
  }

  private assign(node: number, first: number, end: number): void {
    const { tree, candidates, owners } = this;
    if (tree.sizeOf(node) <= FEW_POINTS) return this.assignEach(node, first, end);
    let nearest = candidates[first];
    for (let i = first + 1; i < end; i++) if (this.lead(candidates[i], nearest, node, 0.5) > 0) nearest = candidates[i];
    let kept = end;
    candidates[kept++] = nearest;
    for (let i = first; i < end; i++)
      if (this.lead(candidates[i], nearest, node, 1) > 0) candidates[kept++] = candidates[i];

    if (kept > end + 1) {
      this.assign(node + 1, end, kept);
      this.assign(tree.rightOf(node), end, kept);
      return;
    }
    for (let point = tree.starts[node]; point < tree.ends[node]; point++) {
      if (owners[point] !== nearest) this.hasChanged = true;
      owners[point] = nearest;
    }
  }

  private assignEach(node: number, first: number, end: number): void {
    const { tree, candidates, owners, centers, scale } = this;
    const { boxes, leaves } = tree;
    for (let point = tree.starts[node]; point < tree.ends[node]; point++) {
      const at = 6 * leaves[point];
      let nearest = candidates[first];
      for (let i = first + 1; i < end; i++) {
        let lead = 0;
        for (let axis = 0, axes = this.isOnEarth ? 3 : 2; axis < axes; axis++) {
          lead += leadAlong(
            centers[3 * candidates[i] + axis] * scale,
            centers[3 * nearest + axis] * scale,
            boxes[at + axis] * scale,
          );
        }
        if (lead > 0) nearest = candidates[i];
      }
      if (owners[point] !== nearest) this.hasChanged = true;
      owners[point] = nearest;
    }
  }

  /**
   * Positive where center `a` is nearer than `b` to a place in a node's box: its middle for a `share` of 0.5, and the
   * corner that most favours `a` for a share of 1.
   */
  private lead(a: number, b: number, node: number, share: number): number {
    const { centers, scale } = this;
    const { boxes } = this.tree;
    let lead = 0;
    for (let axis = 0, axes = this.isOnEarth ? 3 : 2; axis < axes; axis++) {
      const from = centers[3 * b + axis] * scale;
      const to = centers[3 * a + axis] * scale;
      const far = boxes[6 * node + axis + (to > from ? 3 : 0)] * scale;
      const near = boxes[6 * node + axis + (to > from ? 0 : 3)] * scale;
      const place = far - (far - near) * (1 - share);
      lead += leadAlong(to, from, place);
    }
    return lead;
  }

  private moveCenters(): void {
    const { tree, centers, owners, scale } = this;
    const { boxes, leaves } = tree;
    // Offsets from the old centers keep their digits far from the origin.
    const offsets = pooled(Float64Array, centers.length);
    const sizes = new Int32Array(centers.length / 3);
    for (let point = 0; point < tree.size; point++) {
      const at = 3 * owners[point];
      for (let axis = 0; axis < 3; axis++)
        offsets[at + axis] += boxes[6 * leaves[point] + axis] * scale - centers[at + axis] * scale;
      sizes[owners[point]]++;
    }
    for (let at = 0; at < centers.length; at += 3) {
      const size = sizes[at / 3];
      if (size === 0) continue;
      // The offsets give way to the mean.
      for (let i = at; i < at + 3; i++) offsets[i] = (centers[i] * scale + offsets[i] / size) / scale;
      const length = this.isOnEarth ? Math.hypot(offsets[at], offsets[at + 1], offsets[at + 2]) / EARTH_RADIUS : 1;
      if (length > 0) for (let i = at; i < at + 3; i++) centers[i] = offsets[i] / length;
    }
    const idle = sizes.indexOf(0);
    if (idle >= 0) this.restart(idle);
  }

  /** Moves a center that has lost all its points to the point that is furthest from its own center. */
  private restart(center: number): void {
    const { tree, centers, owners, scale } = this;
    const placeOf = (point: number): Float64Array =>
      tree.boxes.subarray(6 * tree.leaves[point], 6 * tree.leaves[point] + 3);
    const misses = Float64Array.from(owners, (owner, point) =>
      Math.hypot(...placeOf(point).map((ordinate, axis) => ordinate * scale - centers[3 * owner + axis] * scale)),
    );
    centers.set(placeOf(misses.reduce((worst, miss, point) => (miss > misses[worst] ? point : worst), 0)), 3 * center);
  }
}
