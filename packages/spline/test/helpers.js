import { seeded } from "@geo/testkit/shapes";
import { expect } from "vitest";

/** Runs a property on seeded draws. */
export function forRandom(runs, property) {
  const random = seeded(6);
  for (let run = 0; run < runs; run++) property(random);
}

export function expectWithin(actual, expected, tolerance = 1e-11) {
  const [got, wanted] = [[actual].flat(3), [expected].flat(3)];
  if (got.length !== wanted.length || got.some((value, i) => !(Math.abs(value - wanted[i]) <= tolerance))) {
    expect(actual).toEqual(expected);
  }
}

export function expectRefusal(call, message, code = "INVALID_ARGUMENT") {
  expect(call).toThrow(expect.objectContaining({ name: "GeoError", code, message: expect.stringMatching(message) }));
}
