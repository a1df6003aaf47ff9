// A picture as a list of marks in pixels, which SVG and the canvas both draw as they stand.
import type { Box } from "@geo/core";
import type { Style } from "./types.js";

export interface Paint {
  fill: string;
  fillOpacity: number;
  stroke: string;
  strokeOpacity: number;
  strokeWidth: number;
  dash: readonly number[];
}

/** x, y, x, y and so on. */
export type Path = ArrayLike<number>;

export interface ShapeMark extends Pick<Style, "tooltip" | "attributes"> {
  /** Polygons fill by the nonzero rule. Cells are polygons whose edges must not blur into seams. */
  kind: "points" | "lines" | "polygons" | "cells";
  paths: Path[];
  paint: Paint;
  radius?: number;
}

export interface TextMark {
  kind: "text";
  text: string;
  x: number;
  /** Of the baseline. */
  y: number;
  size: number;
  color: string;
  align: "start" | "middle" | "end";
  isBold?: boolean;
  /** The color of an outline that keeps it legible over a map. */
  halo?: string;
}

export type Mark = ShapeMark | TextMark;

export interface Picture {
  width: number;
  height: number;
  title: string;
  background: Mark[];
  /** The map's marks, which are cut off at `frame`. */
  map: Mark[];
  frame: Box;
  /** The title, legend and caption. */
  margin: Mark[];
}

export const NONE = "none";
export const FONT = "system-ui, sans-serif";
export const HALO_WIDTH = 3;

export function solid(fill: string, fillOpacity = 1): Paint {
  return { fill, fillOpacity, stroke: NONE, strokeOpacity: 1, strokeWidth: 0, dash: [] };
}

export function rectangle(left: number, top: number, right: number, bottom: number): Path {
  return [left, top, right, top, right, bottom, left, bottom];
}
