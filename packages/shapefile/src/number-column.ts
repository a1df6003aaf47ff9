import { type Column, type FieldHint, MAX_FIELD_LENGTH } from "./column.js";

/** The widest number with a fixed count of decimals, as GDAL writes them. Wider columns keep no fixed count. */
const MAX_FIXED_LENGTH = 24;
const MAX_DECIMALS = 15;

/** Every number keeps the shortest digits that read back exactly. */
export function numberColumn(hint: FieldHint, values: (number | bigint | string | null)[]): Column {
  const isSized = hint.type === undefined || hint.type === "N" || hint.type === "F";
  const shortest = values.map((value) => (value === null ? "" : plainDigits(value)));
  let decimals = isSized ? Math.min(hint.decimals ?? 0, MAX_DECIMALS) : 0;
  let wholeLength = 1;
  let hasExponent = false;
  shortest.forEach((text, row) => {
    const point = text.indexOf(".");
    hasExponent ||= text.includes("e");
    wholeLength = Math.max(wholeLength, point < 0 ? text.length : point);
    if (point >= 0) decimals = Math.max(decimals, text.length - point - 1);
    // A large double is no exact integer, and must not read back as one.
    else if (typeof values[row] === "number" && !Number.isSafeInteger(values[row])) decimals ||= 1;
  });

  const fixedLength = wholeLength + (decimals > 0 ? decimals + 1 : 0);
  const isFixed = !hasExponent && decimals <= MAX_DECIMALS && fixedLength <= MAX_FIXED_LENGTH;
  const pad = (text: string): string => {
    const point = text.indexOf(".");
    return point < 0 ? `${text}.${"0".repeat(decimals)}` : text.padEnd(point + 1 + decimals, "0");
  };
  const cells = isFixed && decimals > 0 ? shortest.map((text) => text && pad(text)) : shortest;
  if (hasExponent || decimals > MAX_DECIMALS) decimals = MAX_DECIMALS;
  const least = Math.max(isSized ? Math.min(hint.length ?? 1, MAX_FIELD_LENGTH) : 1, decimals > 0 ? decimals + 2 : 1);
  const length = cells.reduce((most, text) => Math.max(most, text.length), least);
  return { name: hint.name, type: hint.type === "F" ? "F" : "N", length, decimals, cells };
}

/** Without an exponent, unless that takes more decimals than a field has. */
function plainDigits(value: number | bigint | string): string {
  const text = String(value);
  if (typeof value !== "number" || !text.includes("e-")) return text;
  const fixed = value.toFixed(MAX_DECIMALS).replace(/0+$/, "");
  return Number(fixed) === value ? fixed : text;
}
