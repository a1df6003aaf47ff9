import type { ShapefileField } from "./types.js";

/** What a caller may say of a column. */
export type FieldHint = Pick<ShapefileField, "name"> & Partial<ShapefileField>;

/** A field under its property's name, with the text of each row's value; "" for null. */
export interface Column extends ShapefileField {
  cells: string[];
}

export const MAX_FIELD_LENGTH = 254;
/** As many descriptors as a header of 65,535 bytes holds. */
export const MAX_FIELDS = 2046;
