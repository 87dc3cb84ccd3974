import type { CellLocation } from "../address";

/** A formula that has become its values. */
export interface FrozenFormula {
  /** The sheet of a cell, or of a name that belongs to one. */
  sheet?: string;
  /** The cells that it filled, such as `D2:K9`, or the defined name. */
  place: string;
  /** As a user would type it. */
  formula: string;
}

/** Something that the user should know before sending the copy. */
export interface Warning {
  /** A whole sentence that names the place. */
  message: string;
  /** Where to look in the original. */
  location?: CellLocation;
}

/** What has come up while making a copy. */
export interface Findings {
  /** The first of them, if there are very many. */
  frozen: FrozenFormula[];
  frozenCount: number;
  warnings: Warning[];
}
