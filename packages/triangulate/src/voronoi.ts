import {
  type Box,
  type BoxLike,
  type Feature,
  type FeatureCollection,
  GeoError,
  type GeoInput,
  type GeoJson,
  type Polygon,
  type Position,
} from "@geo/core";
import {
  boxOf,
  checkArgument,
  checkOptions,
  eachLeaf,
  growBox,
  type Leaf,
  mapFeatures,
  membersOf,
  toBox,
  withGeometry,
  withRoom,
} from "@geo/core/kernel";
import { voronoiCells } from "./cells.js";

/** Options of `voronoi`. */
export interface VoronoiOptions {
  /** The box that the cells fill. By default it is the points' box, with a margin of a tenth of its longer side. */
  box?: BoxLike;
}

/** Beyond this, the corners of the outer cells could overflow before they are clipped. */
const LARGEST = 1e300;

/**
 * The part of a box that is nearest to each point, in the plane. There is one feature for each point, in order, with
 * the id and properties of the point's feature.
 *
 * The cells are valid, cover their points, and fill the box with borders that match bit for bit. Equal points get equal
 * cells, as do points so close that no border of doubles passes between them. The Polygon is empty for an empty point,
 * a feature without geometry, and a point whose cell misses the box.
 *
 * @throws GeoError for a line or polygon, a box without area, or a coordinate beyond 10³⁰⁰.
 */
export function voronoi(points: GeoInput, options?: VoronoiOptions): FeatureCollection<Polygon> {
  checkOptions(options, true);
  // Turf's name for the option would otherwise be ignored without a word.
  const { bbox } = Object(options) as { bbox?: unknown };
  checkArgument(bbox === undefined, "bbox", "given as the option box", bbox);
  const members = membersOf(points);
  const { sites, owners, extent } = readSites(members);
  const box = options?.box === undefined ? withMargin(extent) : toBox(options.box);
  if (sites.length === 0 && options?.box === undefined) return toLayer(members, owners, []);
  checkArgument(box[0] < box[2] && box[1] < box[3], "box", "a box with an area", box);
  growBox(extent, box);
  const isInRange = extent.every((side) => Math.abs(side) <= LARGEST);
  checkArgument(isInRange, "The box and the points", `within ±${LARGEST}`, extent);

  return toLayer(members, owners, voronoiCells(sites, box, extent));
}

/**
 * Checks the points, and lists their x and y. `owners` has the member that each cell belongs to, or its complement if
 * the cell has no site.
 */
function readSites(members: readonly GeoJson[]): { sites: Float64Array; owners: Int32Array; extent: Box } {
  let sites = new Float64Array(2 * members.length);
  let owners = new Int32Array(members.length);
  let end = 0;
  let cellCount = 0;
  const extent = boxOf([]);
  let owner = 0;
  const add = (position: Position): void => {
    if (cellCount === owners.length) {
      owners = withRoom(owners, cellCount + 1);
      sites = withRoom(sites, 2 * owners.length);
    }
    owners[cellCount++] = position.length > 0 ? owner : ~owner;
    if (position.length === 0) return;
    sites[end++] = position[0];
    sites[end++] = position[1];
  };
  const addLeaf = (leaf: Leaf): void => {
    if (leaf.type === "Point") add(leaf.coordinates);
    else if (leaf.type === "MultiPoint") leaf.coordinates.forEach(add);
    else throw new GeoError("INVALID_GEOMETRY", `Expected points but found a ${leaf.type}`);
  };
  mapFeatures(members, (member, index) => {
    const before = cellCount;
    owner = index;
    eachLeaf(member, addLeaf);
    if (cellCount === before && member.type === "Feature") add([]);
  });
  for (let at = 0; at < end; at++) {
    extent[at & 1] = Math.min(extent[at & 1], sites[at]);
    extent[2 + (at & 1)] = Math.max(extent[2 + (at & 1)], sites[at]);
  }
  return { sites: sites.subarray(0, end), owners: owners.subarray(0, cellCount), extent };
}

function toLayer(members: readonly GeoJson[], owners: Int32Array, cells: Polygon[]): FeatureCollection<Polygon> {
  const features = new Array<Feature<Polygon>>(owners.length);
  for (let i = 0, site = 0; i < owners.length; i++) {
    const member = members[owners[i] < 0 ? ~owners[i] : owners[i]];
    const geometry: Polygon = owners[i] < 0 ? { type: "Polygon", coordinates: [] } : cells[site++];
    if (member.type === "Feature") features[i] = withGeometry(member as Feature<null>, geometry);
    else features[i] = { type: "Feature", geometry, properties: {} };
  }
  return { type: "FeatureCollection", features };
}

function withMargin([minX, minY, maxX, maxY]: Box): Box {
  // The margin must survive rounding.
  const least = 1e-12 * Math.max(-minX, -minY, maxX, maxY);
  const margin = Math.max(Math.max(maxX - minX, maxY - minY) / 10 || 1, least);
  return [minX - margin, minY - margin, maxX + margin, maxY + margin];
}
