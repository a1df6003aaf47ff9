import { geoJsonRows } from "./geojson.js";
import { overlayRows } from "./overlay.js";
import type { Workload } from "./workload.js";

export const rows: Record<string, Workload> = { ...overlayRows, ...geoJsonRows };
