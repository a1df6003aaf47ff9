/** A place in a text, counted from 1. */
export interface Place {
  line: number;
  column: number;
}

export const START: Place = { line: 1, column: 1 };

/** The place reached by reading `text` from another. */
export function after(place: Place, text: string): Place {
  let { line } = place;
  let lineStart = 1 - place.column;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: text.length - lineStart + 1 };
}

export function describe({ line, column }: Place): string {
  return `line ${line}, column ${column}`;
}
