// From features in longitude and latitude to packs, the same in the command and in a task.
import { bbox, countPositions, segments } from "@geo/core";
import { cutAtAntimeridian } from "@geo/core/earth";
import { createPacker, type Packer } from "@geo/mvt/pyramid";
import { valueOf } from "../io/columns.js";
import { type AnyFeature, at, nameOf } from "../io/layer.js";
import { inFile, tally } from "../io/report.js";
import { unknown } from "../io/suggest.js";

/** An edge that spans more degrees than this, in anything but a box, is a step over the antimeridian. */
const JUMP = 350;
const BOX_POSITIONS = 5;

export interface FieldOptions {
  fields?: string[] | undefined;
  favor?: string | undefined;
}

/** All that a `Packing` knows besides its packs, as plain data. */
export interface PackingNotes {
  count: number;
  survey: string;
  fieldsSeen: string[];
  hasRank: boolean;
}

/** A packer that applies --fields and --favor. */
export class Packing {
  readonly packer: Packer;
  /** Of all features so far. */
  count = 0;
  /** Of the feature at hand. */
  private rank = NaN;
  private hasRank = false;
  private readonly fieldsSeen = new Set<string>();

  constructor(
    private readonly options: FieldOptions,
    firstIndex = 0,
  ) {
    this.packer = createPacker({ rank: () => this.rank, firstIndex });
  }

  /** @param index - The feature's place in its file. */
  add(feature: AnyFeature, layer: number, index: number, file: string): void {
    try {
      const isAdded = this.packer.add(withoutJumps(this.chooseFields(feature)), layer);
      if (!isAdded) tally("feature", "left out for want of a geometry", 1, `${nameOf(feature, index)} of ${file}`);
    } catch (error) {
      throw inFile(file, at(nameOf(feature, index), error));
    }
    this.count++;
  }

  notes(): PackingNotes {
    return { count: this.count, survey: this.packer.notes(), fieldsSeen: [...this.fieldsSeen], hasRank: this.hasRank };
  }

  addNotes({ count, survey, fieldsSeen, hasRank }: PackingNotes): void {
    this.count += count;
    this.packer.addNotes(survey);
    for (const name of fieldsSeen) this.fieldsSeen.add(name);
    this.hasRank ||= hasRank;
  }

  /** A field need only be in one of the files. */
  checkFields(): void {
    const { fields = [], favor } = this.options;
    const missing = fields.concat(favor ?? []).find((name) => !this.fieldsSeen.has(name));
    if (missing !== undefined) throw unknown("field", missing, this.fieldsSeen);
    if (favor !== undefined && !this.hasRank)
      throw new Error(`--favor needs numbers, and the field "${favor}" has none`);
  }

  private chooseFields(feature: AnyFeature): AnyFeature {
    const { fields, favor } = this.options;
    if (!fields && favor === undefined) return feature;
    for (const name in feature.properties) this.fieldsSeen.add(name);
    const value = favor === undefined ? null : valueOf(feature.properties, favor);
    this.rank = value === null || value === "" || typeof value === "object" ? NaN : Number(value);
    this.hasRank ||= !Number.isNaN(this.rank);
    if (!fields) return feature;
    return {
      ...feature,
      properties: Object.fromEntries(fields.map((name) => [name, valueOf(feature.properties, name)])),
    };
  }
}

/** Atlases let an outline step from 180 to -180, which would be drawn across the whole map. */
function withoutJumps(feature: AnyFeature): AnyFeature {
  const [west, , east] = bbox(feature);
  if (!(east - west > JUMP) || countPositions(feature) <= BOX_POSITIONS) return feature;
  for (const [from, to] of segments(feature)) {
    if (Math.abs(to[0] - from[0]) <= JUMP) continue;
    if (Math.abs(to[0] - from[0]) < 360) tally("feature", "cut at the antimeridian, since an edge steps over it");
    return cutAtAntimeridian(feature);
  }
  return feature;
}
