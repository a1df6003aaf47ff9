import { Paths } from "../paths.js";
import { Fill } from "./fill.js";
import { leastVertex } from "./integers.js";
import { Noder } from "./noder.js";
import { Outliner } from "./outlines.js";
import { sweepRings } from "./sweep-rings.js";
import { Prober, type Windings } from "./windings.js";

/**
 * Makes rings into valid polygons on whole units. As in `makeValid`, a ring holds what it winds round, holes are taken
 * from their shell, and the polygons are merged.
 *
 * Clipping and rounding leave a few faults in long rings that are otherwise sound. So the rings are joined anew only
 * where they meet, and the kernel sweeps just the tangles for which that would take long.
 */
export class Repairer {
  private readonly noder = new Noder();
  private readonly prober = new Prober();
  private readonly fill = new Fill();
  private readonly outliner = new Outliner();
  private readonly loops = new Paths();

  /** Valid rings that do not touch stay as they are. */
  repair(paths: Paths): void {
    if (paths.count > 0 && !this.rejoin(paths)) sweepRings(paths, !this.noder.hasContacts);
  }

  /** Tells whether it has succeeded. If not, the paths are unchanged. */
  private rejoin(paths: Paths): boolean {
    const { noder, prober, fill, outliner, loops } = this;
    const rings = noder.node(paths);
    if (!rings) return false;
    const { xy, ends, holes } = rings;
    if (!noder.hasContacts && ends.length === 1) return true;

    const leasts: number[] = [];
    for (let ring = 0; ring < ends.length; ring++) leasts.push(leastVertex(xy, rings.startOf(ring), 2 * ends[ring]));
    const outsides = ends.length > 1 ? prober.windingsLeftOf(rings, leasts) : [[]];
    if (!outsides) return false;
    if (!noder.hasContacts && nestsRight(holes, outsides)) return true;

    fill.start(holes);
    outliner.graph.build(rings, noder.hasContacts ? noder.isNode : undefined, leasts);
    outliner.label(fill, outsides);
    const polygons = polygonsOf(loops, outliner.trace(rings, loops.clear()), prober);
    if (!polygons) return false;
    paths.clear();
    for (const polygon of polygons) for (const loop of polygon) paths.addRing(loops, loop);
    return true;
  }
}

/** For rings that do not meet: a shell must lie in no polygon, and a hole in its own alone. */
function nestsRight(holes: readonly boolean[], outsides: Windings[]): boolean {
  for (let ring = 0, shell = 0, end = 0; ring < holes.length; ring++) {
    if (!holes[ring]) for (shell = ring, end = ring + 1; holes[end];) end++;
    const windings = outsides[ring];
    let all = holes[ring] ? -1 : 0;
    let own = all;
    for (let i = 0; i < windings.length; i += 2) {
      all += windings[i + 1];
      if (windings[i] >= shell && windings[i] < end) own += windings[i + 1];
    }
    if (all !== 0 || own !== 0) return false;
  }
  return true;
}

/** Sorts the loops of outlines into polygons, each with its shell first. Gives nothing if that would take long. */
function polygonsOf(loops: Paths, outlineEnds: number[], prober: Prober): number[][] | undefined {
  const polygons: number[][] = [];
  const hollows: number[][] = [];
  const probes: number[] = [];
  for (let i = 0, start = 0; i < outlineEnds.length; start = outlineEnds[i++]) {
    const outline: number[] = [];
    for (let loop = start; loop < outlineEnds[i]; loop++) {
      if (loops.holes[loop]) outline.push(loop);
      else outline.unshift(loop);
    }
    if (!loops.holes[outline[0]]) polygons.push(outline);
    else {
      hollows.push(outline);
      probes.push(leastVertex(loops.xy, loops.startOf(start), loops.startOf(outlineEnds[i])));
    }
  }
  if (hollows.length === 0) return polygons;

  // An outline without a shell belongs to the smallest shell that winds round it.
  const outsides = prober.windingsLeftOf(loops, probes);
  if (!outsides) return undefined;
  const shells = new Map<number, { polygon: number[]; area: number }>();
  for (const polygon of polygons) shells.set(polygon[0], { polygon, area: loops.areaOf(polygon[0]) });
  for (let i = 0; i < hollows.length; i++) {
    let owner = { polygon: polygons[0], area: Infinity };
    for (let j = 0; j < outsides[i].length; j += 2) {
      const shell = shells.get(outsides[i][j]);
      if (shell && shell.area < owner.area) owner = shell;
    }
    for (const loop of hollows[i]) owner.polygon.push(loop);
  }
  return polygons;
}
