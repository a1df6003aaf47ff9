import { integer, nudge, pick, seeded, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { findCrossing } from "../../src/exact/crossing.js";
import { orient } from "../../src/exact/orient.js";
import { ringDirection } from "../../src/exact/ring-direction.js";

/** A double as a whole number of 2⁻¹⁰⁷⁴, read from its bits. */
function exact(value) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0];
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  return (value < 0 ? -1n : 1n) * (exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n));
}
const sign = (value) => (value > 0n ? 1 : value < 0n ? -1 : 0);
const size = (value) => (value < 0n ? -value : value);

function determinant(...ordinates) {
  const [ax, ay, bx, by, cx, cy] = ordinates.map(exact);
  return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
}

/** Points on or all but on one line, or on a grid, or anywhere, at any scale. */
function points(random, count) {
  const scale = pick(random, [1, 1, 1, 1e9, 1e-140, 1e-160, 1e-300, 2e-322, 1e150, 1e300, 1e307]);
  const [slope, offset] = [3 * random() - 1.5, pick(random, [0, random()])];
  const onLine = (x) => [nudge(x, integer(random, -2, 2)), nudge(offset + slope * x, integer(random, -2, 2))];
  const make = pick(random, [
    () => onLine(8 * random() - 4),
    () => times(2, () => integer(random, -6, 6)),
    () => times(2, () => random() - 0.5),
    () => times(2, () => (random() - 0.5) * 10 ** -integer(random, 0, 40)),
  ]);
  return times(count, make).flatMap((point) => point.map((value) => value * scale));
}

test("orient has the sign of the exact determinant", () => {
  const random = seeded(1);
  const wrong = times(30_000, () => points(random, 3)).filter((p) => orient(...p) !== sign(determinant(...p)));
  expect(wrong).toEqual([]);
});

test("a crossing is the nearest double, with the right residue", () => {
  const random = seeded(2);
  const out = new Float64Array(4);
  let crossings = 0;
  for (let run = 0; run < 30_000; run++) {
    const xy = points(random, 4);
    const [a, b, c, d] = times(4, (i) => xy.slice(2 * i, 2 * i + 2));
    const [fromA, fromB] = [determinant(...c, ...d, ...a), determinant(...c, ...d, ...b)];
    if (fromA * fromB >= 0n || determinant(...a, ...b, ...c) * determinant(...a, ...b, ...d) >= 0n) continue;
    crossings++;
    findCrossing(Float64Array.from(xy), 0, 1, 2, 3, out, 0);
    for (const axis of [0, 1]) {
      const miss = (value) =>
        size(fromB) * exact(a[axis]) + size(fromA) * exact(b[axis]) - size(fromA - fromB) * exact(value);
      const rounded = out[2 * axis];
      expect(out[2 * axis + 1] + 0).toBe(sign(miss(rounded)));
      const neighbours = rounded === 0 ? [5e-324, -5e-324] : [nudge(rounded, 1), nudge(rounded, -1)];
      expect(neighbours.every((other) => size(miss(other)) >= size(miss(rounded)))).toBe(true);
    }
  }
  expect(crossings).toBeGreaterThan(4000);
});

test("a ring that crosses itself goes by its area, though its measures are missing", () => {
  // The small loop, which has the leftmost corner, runs clockwise, and the large one the other way.
  const ring = [
    [0, -1],
    [0, 1],
    [9, -8],
    [9, 8],
    [0, -1],
  ];
  expect(ringDirection(ring.map(([x, y]) => [x, y, 0, NaN]))).toBe(1);
});
