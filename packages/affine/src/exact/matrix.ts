// Exact matrices of any size, column by column. One of n rows has n columns, or one more for a translation, as the
// 2D matrix [a, b, c, d, e, f] has. No length fits both.
import { checkArgument } from "@geo/core/kernel";
import { isList } from "../check.js";
import { refuseSingular } from "../singular.js";
import { add, divide, type Exact, multiply, negate, rational, type Rational, read, subtract } from "./rational.js";

interface Table {
  /** How many rows the matrix has. */
  size: number;
  /** Whether it has a translation. */
  isAffine: boolean;
  /** The rows of its square form, which for an affine matrix end with 0, …, 0, 1. */
  rows: Rational[][];
}

function readList(name: string, values: ArrayLike<Exact>): Rational[] {
  checkArgument(isList(values) && values.length > 0, name, "an array that is not empty", values);
  return Array.from(values, (value, i) => read(`${name}[${i}]`, value));
}

function unitRow(length: number, index: number): Rational[] {
  return Array.from({ length }, (_, i) => rational(i === index ? 1 : 0));
}

function readTable(name: string, matrix: ArrayLike<Exact>): Table {
  const entries = readList(name, matrix);
  const size = Math.floor(Math.sqrt(entries.length));
  const isAffine = entries.length === size * (size + 1);
  checkArgument(isAffine || entries.length === size * size, `${name}.length`, "n × n or n × (n + 1)", entries.length);
  const rows = Array.from({ length: size }, (_, row) => entries.filter((_, i) => i % size === row));
  if (isAffine) rows.push(unitRow(size + 1, size));
  return { size, isAffine, rows };
}

function columnsOf(rows: Rational[][]): Rational[][] {
  return rows[0].map((_, column) => rows.map((row) => row[column]));
}

export function sumOfProducts(u: ArrayLike<Exact>, v: ArrayLike<Exact>): Rational {
  return Array.from(u).reduce<Rational>((sum, value, i) => add(sum, multiply(value, v[i])), rational(0));
}

/** Gauss-Jordan elimination in place. It returns the determinant of the left square, and stops early if that is 0. */
function eliminate(rows: Rational[][]): Rational {
  let product = rational(1);
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k].numerator !== 0n);
    if (found < 0) return rational(0);
    const pivot = rows[found][k];
    const lead = rows[found].map((value) => divide(value, pivot));
    product = multiply(product, found === k ? pivot : negate(pivot));
    rows[found] = rows[k];
    rows.forEach((row, i) => {
      rows[i] = i === k ? lead : row.map((value, column) => subtract(value, multiply(row[k], lead[column])));
    });
  }
  return product;
}

/** The exact determinant of a square matrix, or of an affine one's linear part. */
export function determinant(matrix: ArrayLike<Exact>): Rational {
  return eliminate(readTable("matrix", matrix).rows);
}

/** The exact inverse of a square or affine matrix, in the same layout. @throws GeoError if it is singular. */
export function invertMatrix(matrix: ArrayLike<Exact>): Rational[] {
  const { size, rows } = readTable("matrix", matrix);
  const extended = rows.map((row, i) => [...row, ...unitRow(rows.length, i)]);
  if (eliminate(extended).numerator === 0n) refuseSingular();
  return columnsOf(extended.slice(0, size)).slice(rows.length).flat();
}

/** The exact product m·n of two square or two affine matrices of one size: it applies `n`, then `m`. */
export function multiplyMatrices(m: ArrayLike<Exact>, n: ArrayLike<Exact>): Rational[] {
  const [left, right] = [readTable("m", m), readTable("n", n)];
  checkArgument(n.length === m.length, "n.length", `${m.length}, the length of m`, n.length);
  const rows = left.rows.slice(0, left.size);
  return columnsOf(right.rows).flatMap((column) => rows.map((row) => sumOfProducts(row, column)));
}

/** Applies a square or affine matrix, exactly, to a vector with as many numbers as the matrix has rows. */
export function transformVector(vector: ArrayLike<Exact>, matrix: ArrayLike<Exact>): Rational[] {
  const column = readList("vector", vector);
  const { size, isAffine, rows } = readTable("matrix", matrix);
  checkArgument(column.length === size, "vector.length", `${size}, the number of the matrix's rows`, column.length);
  if (isAffine) column.push(rational(1));
  return rows.slice(0, size).map((row) => sumOfProducts(row, column));
}
