import { gamma, type Distribution } from "../../src/shared/distributions";
import { delay } from "./distribution-text";
import type { Reader } from "./readers";

/** A table's Lead time cell, which a Lead time SD column may go on to qualify. */
export interface LeadTimeCell {
  readonly law: Distribution;
  /** Whether the cell holds a number rather than distribution text. */
  readonly isPlain: boolean;
}

export const leadTimeCell: Reader<LeadTimeCell> = {
  kind: delay.kind,
  read: (value, name, mark) => ({
    law: delay.read(value, name, mark),
    isPlain: typeof value !== "string" || !/[a-z]\s*\(/i.test(value),
  }),
};

/** A standard deviation makes a plain lead time a gamma. Distribution text has a spread of its own, and keeps it. */
export function withSpread({ law, isPlain }: LeadTimeCell, sd: number | undefined): Distribution {
  return isPlain && sd !== undefined ? gamma(law.mean, sd) : law;
}
