import { SaxesParser } from "saxes";

/** Every element of a document, with the attributes that it has or inherits. Throws unless it is well-formed. */
export function parse(svg) {
  const parser = new SaxesParser({ xmlns: true });
  const elements = [];
  const open = [];
  parser.on("opentag", (tag) => {
    const own = Object.fromEntries(Object.values(tag.attributes).map(({ name, value }) => [name, value]));
    const parent = open.at(-1);
    const isInMap = !!parent && (parent.isInMap || tag.name === "svg");
    const element = { name: tag.name, uri: tag.uri, own, all: { ...parent?.all, ...own }, text: "", isInMap };
    elements.push(element);
    open.push(element);
  });
  parser.on("text", (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return elements;
}

/** The subpaths of path data, as lists of positions. */
export function subpaths(data) {
  return data
    .split("M")
    .slice(1)
    .map((subpath) => [...subpath.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]));
}

export const shapesOf = (svg) => parse(svg).filter(({ name, isInMap }) => isInMap && /path|circle/.test(name));
export const textsOf = (svg) =>
  parse(svg)
    .filter(({ name }) => name === "text")
    .map(({ text }) => text);

/** Whether the nonzero rule fills a pixel. */
export function fills(data, [x, y]) {
  let winding = 0;
  for (const ring of subpaths(data)) {
    ring.forEach(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      if (ay <= y !== by <= y && ax + ((y - ay) / (by - ay)) * (bx - ax) > x) winding += Math.sign(by - ay);
    });
  }
  return winding !== 0;
}

export const feature = (geometry, properties = {}) => ({ type: "Feature", geometry, properties });
export const collection = (features) => ({ type: "FeatureCollection", features });
export const point = (...coordinates) => ({ type: "Point", coordinates });
