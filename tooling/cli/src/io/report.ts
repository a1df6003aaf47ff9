// All that goes to standard error: progress, warnings and the one line of an error.

const REASONS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EFBIG: "it is larger than this system allows",
};

/** What the packages advise, as the command line has it. */
const OUR_WORDS: Record<string, string> = {
  "the encoding option": "--encoding",
  writeShapefileZip: "an output named .zip",
};

/** An error that says which file it is about. */
export class FileError extends Error {
  constructor(path: string, reason: string, cause?: unknown) {
    super(`${path}: ${reason}`, { cause });
  }
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (
    REASONS[(error as NodeJS.ErrnoException).code ?? ""] ??
    error.message.replace(/the encoding option|writeShapefileZip/, (name) => OUR_WORDS[name])
  );
}

/** The error as one about `path`, unless it is about a file already. */
export const inFile = (path: string, error: unknown): FileError =>
  error instanceof FileError ? error : new FileError(path, reasonOf(error), error);

/** Such as "1 row" or "1,200 rows". */
export const counted = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;

/** Text from a file as one line that cannot steer the terminal. */
export const printable = (text: string): string =>
  text
    .trim()
    .replace(/\s*\n\s*/g, " ")
    .replace(/\p{Cc}/gu, "\uFFFD");

const CLEAR_LINE = "\r\x1b[K";
const PROGRESS_INTERVAL_MS = 200;
let progressTime = 0;
let isProgressShown = false;

/** Shows how far the work is, on a terminal only. It is cheap enough to call for every chunk. */
export function showProgress(text: string, fraction?: number, isUrgent = false): void {
  if (!process.stderr.isTTY || (!isUrgent && performance.now() - progressTime < PROGRESS_INTERVAL_MS)) return;
  progressTime = performance.now();
  isProgressShown = true;
  const line = printable(fraction === undefined ? text : `${Math.floor(100 * Math.min(1, fraction))}% ${text}`);
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** Prints a line on standard error, which keeps standard output for data. */
export function tell(line: string): void {
  clearProgress();
  console.error(printable(line));
}

const warned = new Set<string>();

/** Prints a warning, unless it was printed before. */
export function warn(message: string): void {
  if (!warned.has(message)) tell(`Warning: ${message}`);
  warned.add(message);
}

const tallies = new Map<string, { noun: string; count: number; example: string | undefined }>();

/**
 * Counts a loss, to be warned of at the end. `tally("row", "skipped for want of a position", 1, "line 7")` gives
 * "Warning: 3 rows skipped for want of a position; the first: line 7".
 */
export function tally(noun: string, loss: string, count = 1, example?: string): void {
  const known = tallies.get(loss);
  if (known) known.count += count;
  else if (count > 0) tallies.set(loss, { noun, count, example });
}

export type Tally = Parameters<typeof tally>;

/** Removes the losses counted so far, so that another thread can tally them. */
export function takeTallies(): Tally[] {
  const taken = [...tallies].map(([loss, { noun, count, example }]): Tally => [noun, loss, count, example]);
  tallies.clear();
  return taken;
}

/** Takes a loss as the writers of @geo report it. */
export function reportLoss({ message, features }: { message: string; features: number[] }): void {
  warn(features.length > 0 ? `${message} (${counted(features.length, "feature")} in all)` : message);
}

export function reportTallies(): void {
  clearProgress();
  for (const [loss, { noun, count, example }] of tallies) {
    warn(`${counted(count, noun)} ${loss}${example ? `${count > 1 ? "; the first" : ""}: ${example}` : ""}`);
  }
  tallies.clear();
  warned.clear();
}

export function reportError(error: unknown): void {
  tell(`Error: ${reasonOf(error)}`);
  if (process.env.GEO_DEBUG) console.error(error);
  process.exitCode = 1;
}
