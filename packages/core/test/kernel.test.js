import { families, geos, gridPath, integer, pick, rectangle, seeded, star, times, warp } from "@geo/testkit";
import { expect, test } from "vitest";
import { area, bbox, boxIntersects, distance, lineString, multiPolygon, point, polygon } from "../src/index.js";
import { searchNear } from "../src/kernel/box-index.js";
import * as kernel from "../src/kernel/index.js";
import { snapToFinestGrid } from "../src/kernel/snap-round.js";
import { PointSorter } from "../src/kernel/sort-points.js";
import { sharedEngine } from "../src/kernel/engine.js";

test("points sort by x and then y, stably, however they are spread", () => {
  const random = seeded(1);
  const sorter = new PointSorter();
  const spreads = [
    random,
    () => integer(random, 0, 3),
    () => 2 ** integer(random, -1074, 1023),
    () => (2 * random() - 1) * 1.7e308,
  ];
  spreads.push(() => integer(random, -40, 40) * 5e-324);
  for (let run = 0; run < 200; run++) {
    const [x, y] = [pick(random, spreads), pick(random, spreads)];
    const points = times(integer(random, 0, 900), () => [x(), y()]);
    const expected = [...points.keys()].sort((p, q) => points[p][0] - points[q][0] || points[p][1] - points[q][1]);
    expect([...sorter.sort(Float64Array.from(points.flat()), points.length)].slice(0, points.length)).toEqual(expected);
  }
});

test("the indexes find what a scan finds", () => {
  const random = seeded(2);
  const found = (search) => {
    const items = [];
    search((item) => items.push(item));
    return items.sort((p, q) => p - q);
  };
  for (const count of [0, 1, 8, 9, 16, 17, 130]) {
    const segments = times(count, () =>
      gridPath(random, 1, 30).flatMap(([x, y]) => [
        [x, y],
        [x + integer(random, 1, 4), y + pick(random, [-3, 1, 2])],
      ]),
    );
    const index = new kernel.SegmentIndex(segments);
    const boxes = segments.map((segment) => bbox(lineString(segment)));
    const matching = (holds) => [...boxes.keys()].filter((item) => holds(boxes[item]));
    for (let run = 0; run < 20; run++) {
      const probe = lineString([gridPath(random, 1, 30)[0], [integer(random, 0, 30), 31]]);
      const box = bbox(probe);
      expect(found((visit) => index.search(...box, visit))).toEqual(matching((other) => boxIntersects(box, other)));
      const along = found((visit) => index.searchAlong(...probe.coordinates.flat(), visit));
      expect(along).toEqual(matching((other) => geos.holds("Intersects", probe, rectangle(...other))));
      const [x, y] = probe.coordinates[0];
      const near = found((visit) => searchNear(index, x, y, x, y, 5.5, (item) => (visit(item), 5.5)));
      expect(near).toEqual(matching((other) => geos.measure("Distance", point([x, y]), rectangle(...other)) < 5.5));
    }
  }
});

test("clipRing keeps the area that lies in the box", () => {
  const random = seeded(3);
  for (let run = 0; run < 200; run++) {
    const shape = star(random, 20, 4 * random(), 4 * random(), 3);
    const clipper = new kernel.RingClipper();
    const length = clipper.clip(Float64Array.from(shape.coordinates[0].flat()), 42, [0, 1, 2, 3]);
    const ring = times(length / 2, (i) => [clipper.xy[2 * i], clipper.xy[2 * i + 1]]);
    expect(ring.every(([x, y]) => x >= 0 && x <= 2 && y >= 1 && y <= 3)).toBe(true);
    expect(area(polygon([ring]))).toBeCloseTo(
      geos.measure("Area", geos.build("Intersection", [shape, rectangle(0, 1, 2, 3)])),
      12,
    );
  }
});

test("Douglas-Peucker keeps what GEOS keeps", () => {
  const random = seeded(4);
  for (let run = 0; run < 100; run++) {
    const line = times(60, (i) => [i / 4 + 3 * random(), 3 * random()]);
    const tolerance = 2 * random();
    const keep = new Uint8Array(line.length);
    kernel.markDouglasPeucker(Float64Array.from(line.flat()), 0, line.length - 1, tolerance, keep);
    const kept = line.filter((_, i) => keep[i]);
    expect(kept).toEqual(geos.build("Simplify", [lineString(line)], tolerance).coordinates);
    for (const position of line) expect(distance(point(position), lineString(kept))).toBeLessThanOrEqual(tolerance);
  }
});

test("the last fallback leaves no crossing to round, at any scale", () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const scale = pick(random, [1, 1, 2 ** -1070, 2 ** 990]);
    const pair = pick(
      random,
      Object.values(families),
    )(random).map((shape) => warp(shape, (x, y) => [x * scale, y * scale]));
    const linework = kernel.borrowLinework(false);
    pair.forEach((shape, i) => kernel.pack(linework, kernel.readShape(shape), i === 0 ? kernel.A : kernel.B));
    snapToFinestGrid(linework);

    const { welder, welded, selector, sweep } = sharedEngine();
    welder.weld(linework, welded);
    selector.start(kernel.SYMMETRIC_DIFFERENCE, linework);
    sweep.run(welded, selector);
    expect(selector.hasRounded).toBe(false);
    const result = warp(multiPolygon(kernel.unpack(linework).polygons), (x, y) => [x / scale, y / scale]);
    expect(geos.fault(result)).toBeUndefined();
  }
});
