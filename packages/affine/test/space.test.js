import * as gl from "gl-matrix";
import { describe, expect, test } from "vitest";
import * as mat3 from "../src/mat3.js";
import * as mat4 from "../src/mat4/index.js";
import { expectNear, expectRefusal, forRandom } from "./helpers.js";

describe.each([
  [3, mat3, gl.mat3, gl.vec3.transformMat3],
  [4, mat4, gl.mat4, gl.vec4.transformMat4],
])("mat%d", (size, ours, peer, peerApply) => {
  test("agrees with gl-matrix", () => {
    expect([ours.identity(), ours.compose([])]).toEqual([peer.create(), peer.create()]);
    forRandom((draw) => {
      const [m, n, v] = [draw(size * size), draw(size * size), draw(size)];
      expectNear(ours.multiply(m, n), peer.multiply([], m, n));
      expectNear(ours.compose([m, n, m]), peer.multiply([], peer.multiply([], m, n), m));
      expectNear(ours.transpose(m), peer.transpose([], m));
      expectNear(ours.invert(m), peer.invert([], m), 1e-9);
      expectNear(ours.determinant(m), peer.determinant(m));
      expectNear(ours.transformVector(v, m), peerApply([], v, m));
      expect([ours.equals(m, ours.copy(m)), ours.equals(m, n), ours.equals(m, n, 10)]).toEqual([true, false, true]);
    });
  });

  test("refuses dependent columns, though rounding leaves a determinant, and inverts at any scale", () => {
    forRandom((draw) => {
      const m = draw(size * size);
      const flat = m.map((value, i) => (i < size ? 0.3 * m[i + size] + 0.7 * m[i + 2 * size] : value));
      expectRefusal(() => ours.invert(flat), /singular/);
      for (const factor of [1e-250, 1e250]) {
        const inverse = ours.invert(m.map((value) => value * factor));
        expectNear(
          inverse.map((value) => value * factor),
          peer.invert([], m),
          1e-9,
        );
      }
    });
    expectRefusal(() => ours.invert(new Float32Array(size * size)), /singular/);
  });

  test("the inverse of an affine matrix is exactly affine", () => {
    const lastRow = (m) => m.filter((_, i) => i % size === size - 1);
    forRandom((draw) => {
      const m = draw(size * size).map((value, i) => (i % size === size - 1 ? ours.identity()[i] : value));
      expect(lastRow(ours.invert(m))).toEqual(lastRow(m));
    });
  });
});

test("inverts where a huge entry hides the underflow of small ones", () => {
  const factors = [1e300, 1e-160, 1e-160];
  const m = mat4.scale(...factors);
  expectNear(mat4.multiply(m, mat4.invert(m)), mat4.identity());
  expectNear(mat3.multiply(mat3.linearPart(m), mat3.normalMatrix(m)), mat3.identity());
});

test("transforms of space agree with gl-matrix", () => {
  forRandom((draw) => {
    const [m, v, origin, [angle]] = [draw(16), draw(3), draw(3), draw(1)];
    const turn = gl.quat.setAxisAngle([], gl.vec3.normalize([], v), angle);
    const about = (q, factors) => gl.mat4.fromRotationTranslationScaleOrigin([], q, [0, 0, 0], factors, origin);
    expectNear(mat4.translate(...v), gl.mat4.fromTranslation([], v));
    expectNear(mat4.scale(angle), gl.mat4.fromScaling([], [angle, angle, angle]));
    expectNear(mat4.scale(...v, origin), about([0, 0, 0, 1], v));
    expectNear(mat4.rotate(angle, v, origin), about(turn, [1, 1, 1]));
    for (const axis of "XYZ") expectNear(mat4[`rotate${axis}`](angle), gl.mat4[`from${axis}Rotation`]([], angle));
    expectNear(mat4.rotateY(angle, origin), about(gl.quat.setAxisAngle([], [0, 1, 0], angle), [1, 1, 1]));
    expectNear(mat4.transformPosition([...v, 7], m), [...gl.vec3.transformMat4([], v, m), 7], 1e-10);
    expectNear(mat4.transformDirection(v, m), gl.vec3.transformMat3([], v, gl.mat3.fromMat4([], m)));
    expectNear(mat3.linearPart(m), gl.mat3.fromMat4([], m));
    const affine = mat4.fromRowMajor3x4(m.slice(0, 12));
    expectNear(mat3.normalMatrix(affine), gl.mat3.normalFromMat4([], affine), 1e-9);
  });
  expectRefusal(() => mat4.rotate(1, [0, 0, 0]), /axis/);
  expectRefusal(() => mat4.scale(1, 2), /z must be/);
});

test("cameras agree with gl-matrix", () => {
  forRandom((draw) => {
    const [eye, target, up, sides] = [draw(3), draw(3), draw(3), draw(4)];
    const [field, aspect, near, depth] = draw(4).map((value) => Math.abs(value) / 2);
    expectNear(mat4.lookAt(eye, target, up), gl.mat4.lookAt([], eye, target, up));
    for (const far of [near + depth, Infinity]) {
      const projection = mat4.perspective(field, aspect, near, far);
      expectNear(projection, gl.mat4.perspective([], field, aspect, near, far));
      expectNear(mat4.toZeroToOneDepth(projection), gl.mat4.perspectiveZO([], field, aspect, near, far));
    }
    expectNear(mat4.frustum(...sides, near, near + depth), gl.mat4.frustum([], ...sides, near, near + depth));
    expectNear(mat4.orthographic(...sides, -near, depth), gl.mat4.ortho([], ...sides, -near, depth));
  });
});

test("a camera far from the origin can be inverted", () => {
  const eye = [4e6, 3e6, 4e6];
  const camera = mat4.multiply(mat4.perspective(1, 1.5, 0.1, 1e8), mat4.lookAt(eye, [0, 0, 0], [0, 0, 1]));
  expectNear(mat4.transformPosition([0, 0, -1], mat4.invert(camera)), eye, 1e-6);
});

test("impossible cameras and positions without an image", () => {
  expectRefusal(() => mat4.lookAt([1, 1, 1], [1, 1, 1], [0, 1, 0]), /apart from eye/);
  expectRefusal(() => mat4.lookAt([0.1, 0.2, 0.3], [0, 0, 0], [1, 2, 3]), /line of sight/);
  expectRefusal(() => mat4.perspective(60, 1, 1, 2), /radians/);
  expectRefusal(() => mat4.perspective(1, 1, 0, 2), /near/);
  expectRefusal(() => mat4.perspective(1, 1, 2, 2), /far/);
  expectRefusal(() => mat4.orthographic(0, 1, 2, 2, 0, 1), /top must be different from bottom/);
  expect(mat4.transformPosition([1, 1, 0], mat4.perspective(1, 1, 1, 2))).toBeUndefined();
  const homography = [2, 0, 1, 0, 4, 0, 0, 0, 1];
  expect(
    [
      [1, 3, 9],
      [-1, 3],
    ].map((p) => mat3.transformPosition(p, homography)),
  ).toEqual([[1, 6, 9], undefined]);
});

test("other forms", () => {
  const m = mat4.multiply(mat4.translate(7, 8, 9), mat4.fromMat3([1, 2, 3, 4, 5, 6, 0, 0, 1]));
  const rows = [1, 4, 0, 7, 2, 5, 0, 8, 3, 6, 1, 9];
  expect([mat4.toRowMajor3x4(m), mat4.fromRowMajor3x4(rows)]).toEqual([rows, m]);
  expect(mat4.toFloat32Array(m)).toEqual(Float32Array.from(m));
  expectRefusal(() => mat4.toRowMajor3x4(mat4.perspective(1, 1, 1, 2)), /affine/);
  expectRefusal(() => mat4.toFloat32Array(mat4.scale(1e39)), /32-bit/);
});

test.each([
  [undefined, "0000803f000000c0"],
  [{ byteOrder: "big" }, "3f800000c0000000"],
  [{ bits: 64 }, "000000000000f03f00000000000000c0"],
  [{ bits: 64, byteOrder: "big" }, "3ff0000000000000c000000000000000"],
])("bytes: %j", (options, hex) => {
  expect(Buffer.from(mat4.toBytes([1, -2], options)).toString("hex")).toBe(hex);
  expect(mat4.fromBytes(Buffer.from(`ff${hex}`, "hex").subarray(1), options)).toEqual([1, -2]);
});

test("bad bytes", () => {
  expectRefusal(() => mat4.fromBytes(new ArrayBuffer(63)), /byte 60/, "TRUNCATED_INPUT");
  expectRefusal(() => mat4.fromBytes(Float32Array.of(1, NaN)), /byte 4/, "INVALID_SYNTAX");
  expectRefusal(() => mat4.toBytes([1e39]), /32-bit/);
});
