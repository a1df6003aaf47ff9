import { seeded, times } from "@geo/testkit/shapes";
import { glMatrix } from "gl-matrix";
import { expect } from "vitest";

glMatrix.setMatrixArrayType(Array);

/** Runs a property on 200 seeded draws. `draw(n)` gives n numbers between -5 and 5. */
export function forRandom(property) {
  const random = seeded(6);
  const draw = (count) => times(count, () => 10 * random() - 5);
  for (let run = 0; run < 200; run++) property(draw);
}

/** Compares numbers or lists of them, relative to the largest expected. */
export function expectNear(actual, expected, tolerance = 1e-12) {
  const [got, wanted] = [actual, expected].map((value) => (typeof value === "number" ? [value] : [...value].flat()));
  const limit = tolerance * Math.max(1, ...wanted.map(Math.abs));
  const isNear = got.length === wanted.length && got.every((value, i) => Math.abs(value - wanted[i]) <= limit);
  if (!isNear) expect(got).toEqual(wanted);
}

export function expectRefusal(call, message, code = "INVALID_ARGUMENT") {
  expect(call).toThrow(expect.objectContaining({ name: "GeoError", code, message: expect.stringMatching(message) }));
}
