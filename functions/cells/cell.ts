// The types that the package exports. The build copies this file into its declarations, so it imports nothing.

/** An error in one cell. Excel shows it as #VALUE!, with the message. */
export interface CellError {
  readonly message: string;
}

/** A cell as a caller may give it. Objects are errors, or Excel's `{ type, basicValue }` wrappers. */
export type Cell = number | string | boolean | null | undefined | object;

/** An argument: one value, or a range as an array of rows. A flat array is a column. */
export type Cells = Cell | readonly Cell[] | readonly (readonly Cell[])[];

/** A result: rows of one length. */
export type Grid = (number | string | CellError)[][];
