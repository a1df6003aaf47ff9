import { formatRows } from "./formats.js";
import { geoJsonRows } from "./geojson.js";
import { overlayRows } from "./overlay.js";
import { planarRows } from "./planar.js";
import type { Workload } from "./workload.js";

export const rows: Record<string, Workload> = { ...overlayRows, ...planarRows, ...formatRows, ...geoJsonRows };
