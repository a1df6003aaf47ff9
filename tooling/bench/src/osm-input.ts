// An invented city as a PBF file, in the proportions of a real extract: most nodes are corners of buildings.
import { deflateSync } from "node:zlib";
import { integer, pick, type Random, seeded, times } from "@geo/testkit/shapes";
import { PbfWriter } from "pbf";

const NODES_PER_BLOCK = 8000;
const COMMON = ["", "building", "highway", "amenity", "name", "yes", "house", "residential", "service", "cafe"];
const [BUILDING, HIGHWAY, AMENITY, NAME, YES, HOUSE, RESIDENTIAL, SERVICE, CAFE] = times(9, (i) => i + 1);
const STRINGS = [...COMMON, ...times(200, (i) => `Lindenstraße ${i}`)];

interface Way {
  refs: number[];
  keys: number[];
  values: number[];
}

/** Dense nodes, with positions in units of 1e-7°. */
interface Nodes {
  ids: number[];
  lons: number[];
  lats: number[];
  tags: number[];
}

function encode(write: (writer: PbfWriter) => void): Uint8Array {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

function framed(type: string, content: Uint8Array): Uint8Array {
  const blob = encode((writer) => {
    writer.writeVarintField(2, content.length);
    writer.writeBytesField(3, deflateSync(content));
  });
  const header = encode((writer) => {
    writer.writeStringField(1, type);
    writer.writeVarintField(3, blob.length);
  });
  return Buffer.concat([Uint8Array.of(0, 0, 0, header.length), header, blob]);
}

/** A block of one group, whose items are all in the given field. */
function dataBlock(field: number, items: Uint8Array[]): Uint8Array {
  const table = encode((writer) => STRINGS.forEach((text) => writer.writeStringField(1, text)));
  const group = encode((writer) => items.forEach((item) => writer.writeBytesField(field, item)));
  const block = encode((writer) => [table, group].forEach((part, i) => writer.writeBytesField(i + 1, part)));
  return framed("OSMData", block);
}

function differences(values: number[]): number[] {
  return values.map((value, i) => (i === 0 ? value : value - values[i - 1]));
}

/** One block's worth of nodes, and the ways on them. */
function district(random: Random, firstId: number): { nodes: Nodes; ways: Way[] } {
  const nodes: Nodes = { ids: [], lons: [], lats: [], tags: [] };
  const ways: Way[] = [];
  let id = firstId;
  const addNode = (lon: number, lat: number, ...tags: number[]): number => {
    nodes.ids.push((id += integer(random, 1, 3)));
    nodes.lons.push(Math.round(lon));
    nodes.lats.push(Math.round(lat));
    nodes.tags.push(...tags, 0);
    return id;
  };

  while (nodes.ids.length < NODES_PER_BLOCK) {
    const lon = 130_000_000 + integer(random, 0, 5_000_000);
    const lat = 520_000_000 + integer(random, 0, 5_000_000);
    const name = integer(random, COMMON.length, STRINGS.length - 1);
    const kind = random();
    if (kind < 0.2) {
      addNode(lon, lat, AMENITY, CAFE, NAME, name);
    } else if (kind < 0.4) {
      const refs = times(integer(random, 2, 20), (i) => addNode(lon + 3000 * i, lat + 2000 * random()));
      ways.push({ refs, keys: [HIGHWAY, NAME], values: [pick(random, [RESIDENTIAL, SERVICE]), name] });
    } else {
      const count = pick(random, [4, 4, 4, 6, 8, 12]);
      const turn = (2 * Math.PI) / count;
      const refs = times(count, (i) => addNode(lon + 1500 * Math.cos(i * turn), lat + 900 * Math.sin(i * turn)));
      ways.push({ refs: [...refs, refs[0]], keys: [BUILDING], values: [pick(random, [YES, HOUSE])] });
    }
  }
  return { nodes, ways };
}

/** A sorted file with at least this many nodes. */
export function cityPbf(nodeCount: number): Buffer {
  const random = seeded(1);
  const header = encode((writer) =>
    ["OsmSchema-V0.6", "DenseNodes"].forEach((name) => writer.writeStringField(4, name)),
  );
  const nodeBlocks: Uint8Array[] = [];
  const wayBlocks: Uint8Array[] = [];
  let wayId = 0;
  for (let made = 0; made < nodeCount; made += NODES_PER_BLOCK) {
    const { nodes, ways } = district(random, 5e9 + 4 * made);
    const dense = encode((writer) => {
      writer.writePackedSVarint(1, differences(nodes.ids));
      writer.writePackedSVarint(8, differences(nodes.lats));
      writer.writePackedSVarint(9, differences(nodes.lons));
      writer.writePackedVarint(10, nodes.tags);
    });
    const encodeWay = ({ refs, keys, values }: Way): Uint8Array =>
      encode((writer) => {
        writer.writeVarintField(1, ++wayId);
        writer.writePackedVarint(2, keys);
        writer.writePackedVarint(3, values);
        writer.writePackedSVarint(8, differences(refs));
      });
    nodeBlocks.push(dataBlock(2, [dense]));
    wayBlocks.push(dataBlock(3, ways.map(encodeWay)));
  }
  return Buffer.concat([framed("OSMHeader", header), ...nodeBlocks, ...wayBlocks]);
}
