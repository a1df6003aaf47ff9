import * as gl from "gl-matrix";
import { describe, expect, test } from "vitest";
import * as vec2 from "../src/vec2.js";
import * as vec3 from "../src/vec3.js";
import * as vec4 from "../src/vec4.js";
import { expectNear, expectRefusal, forRandom } from "./helpers.js";

const { PI } = Math;
const SIZES = [
  [2, vec2, gl.vec2],
  [3, vec3, gl.vec3],
  [4, vec4, gl.vec4],
];

describe.each(SIZES)("vec%d", (size, ours, peer) => {
  const padded = (...start) => [...start, 0, 0, 0, 0].slice(0, size);

  test("agrees with gl-matrix", () => {
    forRandom((draw) => {
      const [a, b, [t]] = [draw(size), draw(size), draw(1)];
      for (const name of ["add", "subtract", "multiply", "divide", "min", "max"])
        expectNear(ours[name](a, b), peer[name]([], a, b));
      for (const name of ["copy", "negate", "normalize"]) expectNear(ours[name](a), peer[name]([], a));
      expectNear(ours.scale(a, t), peer.scale([], a, t));
      expectNear(ours.addScaled(a, b, t), peer.scaleAndAdd([], a, b, t));
      expectNear(ours.lerp(a, b, t), peer.lerp([], a, b, t));
      expectNear([ours.dot(a, b), ours.distance(a, b), ours.length(a)], [peer.dot(a, b), peer.dist(a, b), peer.len(a)]);
      expectNear([ours.distanceSquared(a, b), ours.lengthSquared(a)], [peer.sqrDist(a, b), peer.sqrLen(a)]);
      expect([ours.lerp(a, b, 0), ours.lerp(a, b, 1), ours.lerp(a, a, t)]).toEqual([a, b, a]);
    });
  });

  test("lengths at every scale", () => {
    for (const scale of [5e-324, 1e-200, 1, 1e200, 4e307]) {
      expectNear(ours.normalize(padded(3 * scale, 4 * scale)), padded(0.6, 0.8));
      expectNear(ours.limit(padded(3 * scale, 4 * scale), 0), padded());
    }
    expectNear(ours.length(padded(3e200, 4e200)), 5e200);
    expect([10, 5, 2.5].map((most) => ours.limit(padded(3, 4), most))).toEqual([
      padded(3, 4),
      padded(3, 4),
      padded(1.5, 2),
    ]);
    expect([ours.normalize(padded()), ours.withLength(padded(0, -2), 7)]).toEqual([padded(), padded(0, -7)]);
    expect([0, 0.5].map((tolerance) => ours.equals(padded(1), padded(1.5), tolerance))).toEqual([false, true]);
  });

  test("refuses what has no answer", () => {
    expectRefusal(() => ours.divide(padded(1), padded(1)), /free of zeros/);
    expectRefusal(() => ours.limit(padded(1), -1), /maxLength/);
    expectRefusal(() => ours.dot(padded(1e200, 1e200), padded(1e200, -1e200)), /overflows/);
  });
});

test.each(SIZES.slice(0, 2))("vec%d splits along an axis", (size, ours, peer) => {
  forRandom((draw) => {
    const [v, axis] = [draw(size), draw(size)];
    const [along, across] = [ours.project(v, axis), ours.reject(v, axis)];
    expectNear(peer.add([], along, across), v);
    expectNear([peer.dot(across, axis), Math.abs(peer.dot(along, axis))], [0, peer.len(along) * peer.len(axis)]);
    expectNear(ours.reflect(v, axis), peer.subtract([], across, along));
    expectNear(ours.project(v, peer.scale([], axis, 1e-250)), along);
    expectNear(ours.angleBetween(v, axis), peer.angle(v, axis), 1e-9);
  });
  expectRefusal(() => ours.project([1, 2, 3], [0, 0, 0]), /onto.*other than zero/);
  expect(ours.angleBetween([1, 0, 0], [1, 1e-20, 0])).toBe(1e-20);
  expect(ours.angleBetween([0, 0, 0], [-1, -1, -1])).toBe(0);
});

test("turns and cross products", () => {
  forRandom((draw) => {
    const [a, b, [angle]] = [draw(3), draw(3), draw(1)];
    expectNear(vec3.cross(a, b), gl.vec3.cross([], a, b));
    expectNear(vec2.cross(a, b), gl.vec2.cross([], a, b)[2]);
    expectNear(vec2.rotate(a, angle, b), gl.vec2.rotate([], a, b, angle));
    expectNear(vec2.normalize(vec2.rotate(a, vec2.angleTo(a, b))), gl.vec2.normalize([], b));
    expectNear(vec2.fromPolar(...vec2.toPolar(a)), a.slice(0, 2));
  });
  expect([vec2.perpendicular([2, 0]), vec2.rotate([2, 0], PI / 2), vec2.fromPolar(2, PI / 2)].flat()).toEqual([
    0, 2, 0, 2, 0, 2,
  ]);
  expect([vec2.angle([-1, -0]), vec2.angle([-0, -0]), vec2.angleTo([0, 1], [1, 0])]).toEqual([PI, 0, -PI / 2]);
  expect([-PI, PI, 0.5, -2 * PI].map(vec2.wrapAngle)).toEqual([PI, PI, 0.5, 0]);
  expectNear([vec2.wrapAngle(1 - 20 * PI), vec2.lerpAngle(3, -3, 0.5)], [1, PI]);
  expectRefusal(() => vec2.fromPolar(-1, 0), /radius/);
});

test("homogeneous coordinates", () => {
  expect([vec4.fromVec3([1, 2, 3]), vec4.toPosition([2, 4, 6, 2])]).toEqual([
    [1, 2, 3, 1],
    [1, 2, 3],
  ]);
  expect(vec4.toPosition(vec4.fromVec3([1, 2, 3], 0))).toBeUndefined();
});
