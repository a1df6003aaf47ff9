import { VectorTile, classifyRings } from "@mapbox/vector-tile";
import { PbfReader } from "pbf";
import { expect } from "vitest";

export const feature = (geometry, properties = {}, id) => ({
  type: "Feature",
  ...(id === undefined ? {} : { id }),
  geometry,
  properties,
});
export const collection = (...features) => ({ type: "FeatureCollection", features });
export const refusal = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

function geometryByPeer(peer) {
  if (peer.type < 1 || peer.type > 3) return null;
  const paths = peer.loadGeometry();
  const plain = (path) => path.map(({ x, y }) => [x, y]);
  const parts = [
    plain(paths.flat()),
    paths.map(plain),
    peer.type === 3 && classifyRings(paths).map((rings) => rings.map(plain)),
  ][peer.type - 1];
  const type = ["Point", "LineString", "Polygon"][peer.type - 1];
  return parts.length === 1 ? { type, coordinates: parts[0] } : { type: `Multi${type}`, coordinates: parts };
}

/** What @mapbox/vector-tile reads, in the form of `decodeTile`. It leaves out layers without features. */
export function decodeByPeer(bytes) {
  return Object.values(new VectorTile(new PbfReader(bytes)).layers).map((layer) => ({
    name: layer.name,
    extent: layer.extent,
    version: layer.version,
    features: Array.from({ length: layer.length }, (_, i) => {
      const peer = layer.feature(i);
      return feature(geometryByPeer(peer), { ...peer.properties }, peer.id);
    }),
  }));
}
