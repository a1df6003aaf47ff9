import {
  type AnyGeometry,
  type DecodeOptions,
  GeoError,
  type GeoErrorCode,
  type Layout,
  type Position,
  type WithSrid,
} from "@geo/core";
import {
  checkType,
  containerOf,
  isCurveType,
  MAX_NESTING,
  mayHold,
  newPosition,
  readDecodeOptions,
  TYPE_NAMES,
} from "@geo/core/kernel";
import { type DialectOption, HAS_M, HAS_SRID, HAS_Z, isMysql } from "./format.js";

/** Options of the readers. */
export interface WkbReadOptions extends DecodeOptions, DialectOption {}

/** By whether there is Z (1) and M (2). */
const LAYOUTS = ["XY", "XYZ", "XYM", "XYZM"] as const;
/** "GP", and the bytes of a GeoPackage envelope by its code. */
const GEOPACKAGE = 0x4750;
const ENVELOPE_SIZES = [0, 32, 48, 48, 64];
/** A byte order, a type and a count. */
const SMALLEST_GEOMETRY = 9;

/** Reads geometries from bytes, one after another. */
export class Reader {
  at = 0;
  /** After a truncation: how many bytes the input would need at least. */
  needed = 0;
  private readonly view: DataView;
  private readonly keepsCurves: boolean;
  private isLittle = true;
  private layout: Layout = "XY";
  private srid = 0;
  /** How many positions have been read, which tells whether a geometry had any. */
  private positionCount = 0;

  /** @param origin - How many bytes came before these, for the offsets in errors. */
  constructor(
    bytes: Uint8Array,
    private readonly options: WkbReadOptions | undefined,
    private readonly origin: number,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.keepsCurves = readDecodeOptions(options);
  }

  read(): WithSrid<AnyGeometry> {
    const { view } = this;
    this.srid = 0;
    if (isMysql(this.options)) this.srid = view.getInt32(this.take(4, "an SRID"), true);
    else if (view.getUint16(this.peek(2, "a geometry")) === GEOPACKAGE) this.readGeoPackageHeader();
    const geometry = this.readGeometry(undefined, 0);
    checkType(geometry, this.options);
    return { geometry, srid: this.srid > 0 ? this.srid : null };
  }

  refuse(code: GeoErrorCode, expected: string, at: number): never {
    throw new GeoError(code, `Expected ${expected} at byte ${this.origin + at}`);
  }

  /** Checks that so many bytes follow, and returns where. */
  private peek(size: number, what: string): number {
    const left = this.view.byteLength - this.at;
    if (size <= left) return this.at;
    this.needed = this.at + size;
    return this.refuse("TRUNCATED_INPUT", `${size} bytes for ${what} but found ${left}`, this.at);
  }

  private take(size: number, what: string): number {
    const at = this.peek(size, what);
    this.at += size;
    return at;
  }

  /** Reads a count, and refuses at once one that the bytes left cannot hold. */
  private readCount(itemSize: number, items: string): number {
    const count = this.view.getUint32(this.take(4, "a count"), this.isLittle);
    if (count * itemSize > this.view.byteLength - this.at) this.peek(count * itemSize, `${count} ${items}`);
    return count;
  }

  private readGeoPackageHeader(): void {
    const at = this.take(8, "a GeoPackage header");
    const flags = this.view.getUint8(at + 3);
    const envelope = ENVELOPE_SIZES[(flags >> 1) & 7] as number | undefined;
    if (envelope === undefined || flags & 32 || this.view.getUint8(at + 2) !== 0) {
      this.refuse("INVALID_SYNTAX", "a standard GeoPackage header", at);
    }
    this.srid = this.view.getInt32(at + 4, (flags & 1) === 1);
    this.take(envelope, "an envelope");
  }

  /** Reads a geometry's header, and returns its type. */
  private readHeader(allowed: string[] | undefined, nesting: number): string {
    const { view } = this;
    const at = this.take(5, "a byte order and type");
    const order = view.getUint8(at);
    if (order > 1)
      this.refuse("INVALID_SYNTAX", `byte order 0 or 1 (or the option dialect: "mysql") but found ${order}`, at);
    const word = view.getUint32(at + 1, (this.isLittle = order === 1));
    const code = word & (HAS_SRID - 1);
    const type = code < 4000 ? TYPE_NAMES[code % 1000] : undefined;
    if (!type) this.refuse("INVALID_SYNTAX", `a geometry type but found ${code}`, at + 1);

    const layout = LAYOUTS[Math.floor(code / 1000) | (word & HAS_Z ? 1 : 0) | (word & HAS_M ? 2 : 0)];
    const srid = word & HAS_SRID ? view.getInt32(this.take(4, "an SRID"), this.isLittle) : 0;
    if (nesting === 0) {
      this.layout = layout;
      this.srid ||= srid;
    }
    if (nesting > MAX_NESTING) this.refuse("LIMIT_EXCEEDED", `at most ${MAX_NESTING} levels`, at);
    const expected =
      (allowed && !allowed.includes(type) && `${allowed.join(" or ")} but found ${type}`) ||
      (layout !== this.layout && `${this.layout} like its container but found ${layout}`) ||
      (srid && srid !== this.srid && `the SRID of its container but found ${srid}`) ||
      (code % 1000 > 7 && !this.keepsCurves && isCurveType(type) && `no ${type} without the option curves: "keep"`);
    if (expected) this.refuse("INVALID_GEOMETRY", expected, at);
    return type;
  }

  private readGeometry(allowed: string[] | undefined, nesting: number): AnyGeometry {
    const type = this.readHeader(allowed, nesting);
    const countBefore = this.positionCount;
    let geometry: object;
    if (type === "Point") {
      geometry = { type, coordinates: this.readPoint() };
    } else if (type === "LineString" || type === "CircularString") {
      geometry = { type, coordinates: this.readPath() };
    } else if (type === "Polygon" || type === "Triangle") {
      const rings = new Array<Position[]>(this.readCount(4, "rings"));
      for (let i = 0; i < rings.length; i++) rings[i] = this.readPath();
      geometry = { type: "Polygon", coordinates: rings };
    } else {
      const members: AnyGeometry[] = [];
      const kinds = mayHold(type);
      for (let left = this.readCount(SMALLEST_GEOMETRY, "members"); left > 0; left--)
        members.push(this.readGeometry(kinds, nesting + 1));
      geometry = containerOf(type, members);
    }
    const isTold = this.layout === "XY" || (this.layout !== "XYM" && this.positionCount > countBefore);
    return (isTold ? geometry : { ...geometry, layout: this.layout }) as AnyGeometry;
  }

  /** An empty point is written as NaNs. */
  private readPoint(): Position {
    const at = this.peek(8 * this.layout.length, "a position");
    if (
      !Number.isNaN(this.view.getFloat64(at, this.isLittle)) ||
      !Number.isNaN(this.view.getFloat64(at + 8, this.isLittle))
    ) {
      return this.readPositions(1)[0];
    }
    this.at += 8 * this.layout.length;
    return [];
  }

  private readPath(): Position[] {
    return this.readPositions(this.readCount(8 * this.layout.length, "positions"));
  }

  private readPositions(count: number): Position[] {
    const { view, isLittle } = this;
    const size = this.layout.length;
    const positions = new Array<Position>(count);
    let { at } = this;
    for (let i = 0; i < count; i++, at += 8 * size) {
      const x = view.getFloat64(at, isLittle);
      const y = view.getFloat64(at + 8, isLittle);
      const third = size > 2 ? view.getFloat64(at + 16, isLittle) : 0;
      const fourth = size > 3 ? view.getFloat64(at + 24, isLittle) : 0;
      // Zero times a finite number is zero, and times any other is NaN.
      if (0 * x + 0 * y + 0 * third + 0 * fourth !== 0) this.refuse("INVALID_COORDINATE", "finite numbers", at);
      positions[i] = size === 2 ? newPosition(x, y) : size === 3 ? [x, y, third] : [x, y, third, fourth];
    }
    this.at = at;
    this.positionCount += count;
    return positions;
  }
}
