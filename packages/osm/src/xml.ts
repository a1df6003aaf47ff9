// OSM XML, with what JOSM and Overpass add to it.
import { GeoError, type GeoErrorCode, type Position } from "@geo/core";
import { MAX_NESTING, setOwn } from "@geo/core/kernel";
import { isOnEarth, type Member, type NodeList, type OsmObject } from "./objects.js";
import { TEXT_SLICE } from "./text.js";
import { secondVersion, VersionWatch } from "./versions.js";
import { SaxesParser } from "saxes";

type Attributes = Partial<Record<string, string>>;

/** The parser holds an unfinished tag or comment in memory. This is as much as a PBF block may hold. */
const MAX_GAP = 33_554_432;
const CHANGES_ADVICE = "it lists changes, which must be applied to a file first";

/** Reads one document. */
export class XmlReader {
  private readonly parser = new SaxesParser();
  private readonly finished: OsmObject[] = [];
  private depth = 0;
  private hasStarted = false;
  private charactersSinceTag = 0;
  /** What is open: an object that is not deleted, a way in it, and a server's complaint. */
  private object: OsmObject | undefined = undefined;
  private member: Member | undefined = undefined;
  private remark: string | undefined = undefined;
  private readonly versions = new VersionWatch();

  get line(): number {
    return this.parser.line;
  }

  /** Yields the objects that each slice of text completes; at a fault, those before it first. */
  async *read(texts: AsyncIterable<string>): AsyncGenerator<OsmObject[], void> {
    const { parser, finished } = this;
    let isAtEnd = false;
    parser.on("opentag", ({ name, attributes }) => this.open(name, attributes));
    parser.on("closetag", () => this.close());
    parser.on("error", ({ message }) => {
      const fault = message.replace(/^\d+:\d+: |\.$/g, "");
      if (isAtEnd) this.fail(`The XML ends early (${fault})`, "TRUNCATED_INPUT");
      this.fail(`Malformed XML (${fault})`);
    });

    for await (const text of texts) {
      for (let at = 0; at < text.length; at += TEXT_SLICE) {
        try {
          this.write(text.slice(at, at + TEXT_SLICE));
        } catch (error) {
          yield finished;
          throw error;
        }
        yield finished.splice(0);
      }
    }
    isAtEnd = true;
    parser.close();
  }

  private write(text: string): void {
    if (!this.hasStarted) {
      // XML forbids space before the declaration, but pasted text and templates often have it.
      const rest = text.trimStart();
      this.parser.line += text.slice(0, text.length - rest.length).split("\n").length - 1;
      if (rest === "") return;
      if (rest[0] !== "<") {
        const advice = rest[0] === "{" ? "ask Overpass for [out:xml]" : "give the contents of the file";
        this.fail(`Expected PBF or XML (${advice}) but found ${JSON.stringify(rest.slice(0, 20))}`);
      }
      this.hasStarted = true;
      text = rest;
    }
    this.charactersSinceTag += text.length;
    if (this.charactersSinceTag > MAX_GAP) this.fail(`No tag ends within ${MAX_GAP} characters`, "LIMIT_EXCEEDED");
    this.parser.write(text);
  }

  private open(name: string, attributes: Attributes): void {
    const { object, member } = this;
    const depth = this.depth++;
    this.charactersSinceTag = 0;
    if (depth > MAX_NESTING) this.fail(`Elements nest over ${MAX_NESTING} deep`, "LIMIT_EXCEEDED");

    if (depth === 0) this.openRoot(name, attributes);
    else if (name === "node" || name === "way" || name === "relation") this.openObject(name, attributes);
    else if (depth === 1) this.openOther(name);
    else if (depth === 2 && object) this.openChild(object, name, attributes);
    else if (member && name === "nd") this.addNode((member.nodes ??= { refs: [], xy: undefined }), attributes);
  }

  private openRoot(name: string, { version = "0.6" }: Attributes): void {
    if (name === "osmChange") this.fail(`Cannot read <osmChange> (${CHANGES_ADVICE})`);
    if (name !== "osm") this.fail(`Expected <osm> but found <${name}>`);
    if (/^0\.[1-4]$/.test(version)) this.fail(`Cannot read version ${version} of OSM XML, whose ways have segments,`);
  }

  private openObject(type: OsmObject["type"], attributes: Attributes): void {
    if (this.depth > 2) this.fail(`Expected <${type}> directly within <osm>`);
    const id = this.id(attributes, "id");
    if (this.versions.isSecond(type, id, Number(attributes.version))) this.fail(secondVersion(type, id));
    if (attributes.action === "delete" || attributes.visible === "false") return;

    if (type === "node") {
      const [x, y] = this.position(attributes) ?? [NaN, NaN];
      this.object = { type, id, tags: undefined, x, y };
    } else if (type === "way") {
      this.object = { type, id, tags: undefined, refs: [], xy: undefined };
    } else {
      this.object = { type, id, tags: undefined, ways: [] };
    }
  }

  private openOther(name: string): void {
    if (name === "action") this.fail(`Cannot read an augmented diff (${CHANGES_ADVICE})`);
    if (name !== "remark" && name !== "error") return;
    this.remark = name === "error" ? "error: " : "";
    this.parser.on("text", (text) => (this.remark = `${this.remark}${text}`));
  }

  private openChild(object: OsmObject, name: string, attributes: Attributes): void {
    if (name === "tag") {
      const { k = "", v = "" } = attributes;
      setOwn((object.tags ??= {}), k, detached(v));
    } else if (name === "nd" && object.type === "way") {
      this.addNode(object, attributes);
    } else if (name === "member" && object.type === "relation") {
      if (attributes.type === undefined) this.fail("Expected the attribute type in <member>");
      // As for osmium, the first letter decides.
      if (attributes.type[0] === "w") object.ways.push((this.member = { id: this.id(attributes, "ref") }));
    } else if (name === "center" && object.type !== "node") {
      object.center = this.position(attributes);
    }
  }

  private close(): void {
    const depth = --this.depth;
    if (depth === 2) this.member = undefined;
    if (depth !== 1) return;
    if (this.object) this.finished.push(this.object);
    this.object = undefined;
    if (this.remark === undefined) return;

    // A server that runs out of time or memory says so, and then closes the document as if it were whole.
    const remark = this.remark.trim();
    if (/^(\w+ )?error/.test(remark)) {
      this.fail(`The server gave up, saying ${JSON.stringify(remark.slice(0, 200))},`, "TRUNCATED_INPUT");
    }
    this.remark = undefined;
    this.parser.off("text");
  }

  private addNode(list: NodeList, attributes: Attributes): void {
    const position = this.position(attributes);
    if (position) list.xy ??= new Array<number>(2 * list.refs.length).fill(NaN);
    list.xy?.push(position?.[0] ?? NaN, position?.[1] ?? NaN);
    list.refs.push(attributes.ref === undefined ? NaN : this.id(attributes, "ref"));
  }

  private id(attributes: Attributes, name: string): number {
    const id = toNumber(attributes[name]);
    if (Number.isSafeInteger(id)) return id;
    this.fail(`Expected ${name} to be a whole number within ±2^53 but found ${shown(attributes[name])}`);
  }

  private position({ lat, lon }: Attributes): Position | undefined {
    if (lat === undefined && lon === undefined) return undefined;
    const x = toNumber(lon);
    const y = toNumber(lat);
    if (isOnEarth(x, y)) return [x, y];
    this.fail(`Expected degrees but found lat=${shown(lat)} and lon=${shown(lon)}`, "INVALID_COORDINATE");
  }

  private fail(cause: string, code: GeoErrorCode = "INVALID_SYNTAX"): never {
    throw new GeoError(code, `${cause} at line ${this.parser.line}, column ${Math.max(1, this.parser.column)}`);
  }
}

/** As `Number`, but blank text is not zero. */
function toNumber(text: string | undefined): number {
  const value = Number(text);
  return value === 0 && text?.trim() === "" ? NaN : value;
}

function shown(value: string | undefined): string {
  return value === undefined ? "nothing" : JSON.stringify(value.slice(0, 40));
}

/** A copy. The parser's strings are views, and each feature that is kept would keep a slice of the file alive. */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}
