// Files made byte by byte from the formats' descriptions, without the package's writer.

const numbers = (size, method) => (values) => {
  const bytes = Buffer.alloc(size * values.length);
  values.forEach((value, i) => bytes[method](value, size * i));
  return bytes;
};
export const big = (...values) => numbers(4, "writeInt32BE")(values);
export const little = (...values) => numbers(4, "writeInt32LE")(values);
export const shorts = (...values) => numbers(2, "writeUInt16LE")(values);
export const doubles = numbers(8, "writeDoubleLE");
export const join = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece, "latin1")));

export const nullShape = little(0);
export const pointShape = (type, ...ordinates) => join(little(type), doubles(ordinates));

/** The content of a multipoint, line, polygon or patch record. Ordinates after x and y follow in runs. */
export function shape(type, paths, partTypes = []) {
  const points = paths.flat();
  let next = 0;
  const starts = numbers(4, "writeInt32LE")(paths.map((path) => (next += path.length) - path.length));
  const counts = type % 10 === 8 ? [little(points.length)] : [little(paths.length, points.length), starts];
  const runs = (points[0] ?? []).slice(2).map((_, i) => doubles([0, 0, ...points.map((point) => point[2 + i])]));
  const xy = doubles(points.flatMap(([x, y]) => [x, y]));
  return join(little(type), Buffer.alloc(32), ...counts, little(...partTypes), xy, ...runs);
}

export function shapes(contents, { gap = "", number = (i) => i + 1 } = {}) {
  const type = contents.map((content) => content.readInt32LE()).find(Boolean) ?? 0;
  const withHeader = (body) =>
    join(big(9994, 0, 0, 0, 0, 0, 50 + body.length / 2), little(1000, type), Buffer.alloc(64), body);
  const records = contents.map((content, i) => join(big(number(i), content.length / 2), content, gap));
  let at = 100;
  const entries = records.map(({ length }, i) => big(((at += length) - length) / 2, contents[i].length / 2));
  return { shp: withHeader(join(...records)), shx: withHeader(join(...entries)) };
}

export const points = (count, options) =>
  shapes(
    Array.from({ length: count }, (_, i) => pointShape(1, i, i + 0.5)),
    options,
  );

/** Fields are `[name, type, length, decimals, flags]`. A row is its bytes as Latin-1 text, deletion flag first. */
export function table(fields, rows, { version = 3, language = 0, padding = 0 } = {}) {
  const isLevel7 = version === 4;
  const descriptors = fields.map(([name, type, length, decimals = 0, flags = 0]) =>
    isLevel7
      ? join(name.padEnd(32, "\0"), type, [length, decimals], Buffer.alloc(13))
      : join(name.padEnd(11, "\0"), type, little(0), [length, decimals, flags], Buffer.alloc(13)),
  );
  const rest = join(Buffer.alloc(isLevel7 ? 36 : 0), ...descriptors, "\r", Buffer.alloc(padding));
  const rowSize = rows[0]?.length ?? fields.reduce((sum, field) => sum + field[2], 1);
  const header = join([version, 99, 1, 1], little(rows.length), shorts(32 + rest.length, rowSize), Buffer.alloc(20));
  header[29] = language;
  return join(header, rest, ...rows, "\x1a");
}

/** A shapefile with a row for each cell of one field. */
export function column(type, cells, { decimals, ...options } = {}) {
  const length = Math.max(...cells.map((cell) => cell.length));
  const pad = (cell) => (typeof cell !== "string" ? cell : type === "C" ? cell.padEnd(length) : cell.padStart(length));
  const rows = cells.map((cell) => join(" ", pad(cell)));
  return { ...points(cells.length), dbf: table([["V", type, length, decimals]], rows, options) };
}

/** The error that a call throws. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Expected a failure");
}

export const feature = (geometry, properties = {}) => ({ type: "Feature", geometry, properties });
export const collection = (features) => ({ type: "FeatureCollection", features });
