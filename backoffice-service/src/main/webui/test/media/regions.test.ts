import { expect, test } from "vitest";
import { around, CENTRE, coordinatesOf, moved, regionOf } from "../../src/media/framing/regions";

const square = { alias: "square", width: 100, height: 100 };

test("a crop takes as much of the image as its shape allows", () => {
  expect(regionOf(square, null, 2)).toEqual({ left: 0.25, top: 0, width: 0.5, height: 1 });
  expect(regionOf(square, null, 0.5)).toEqual({ left: 0, top: 0.25, width: 1, height: 0.5 });
});

test("it follows the focal point as far as the edge", () => {
  expect([0, 0.6, 1].map((left) => regionOf(square, { left, top: 0 }, 2).left)).toEqual([0, 0.35, 0.5]);
});

test("one that lacks a side has the image's shape", () => {
  expect(regionOf({ ...square, height: 0 }, null, 2)).toEqual({ left: 0, top: 0, width: 1, height: 1 });
});

test("a zoom shrinks it around the point", () => {
  expect(around(CENTRE, square, 1, 2)).toEqual({ left: 0.25, top: 0.25, width: 0.5, height: 0.5 });
});

test("its own cut comes before the focal point, and is stored again as it was", () => {
  const coordinates = { x1: 0.1, y1: 0.2, x2: 0.3, y2: 0.4 };
  expect(coordinatesOf(regionOf({ ...square, coordinates }, { left: 1, top: 1 }, 2))).toEqual(coordinates);
});

test("a cut that leaves nothing is passed over", () => {
  const coordinates = { x1: 0.5, y1: 0, x2: 0.5, y2: 0 };
  expect(regionOf({ ...square, coordinates }, null, 2)).toEqual(regionOf(square, null, 2));
});

test("a move stops at the edges", () => {
  const size = { width: 0.5, height: 0.5 };
  expect(moved({ left: 0.25, top: 0.25, ...size }, 1, -1)).toEqual({ left: 0.5, top: 0, ...size });
});
