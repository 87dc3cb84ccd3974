/**
 * A gamma process brings demand in lumps, and the one that a given unit belongs to is exponential with mean σ²/D. These
 * are the two-point Gauss rule for the part of that lump which is served before the unit, as multiples of σ²/D.
 */
const AHEAD = [
  { size: 0.2925, chance: 0.9063 },
  { size: 2.5075, chance: 0.0937 },
];

/** The note appears when lumps would cost this much fill rate, */
const LARGE_DROP = 0.02;
/** or would multiply the unmet share by this factor, and still cost a drop that a report can show. */
const LARGE_FACTOR = 1.5;
const VISIBLE_DROP = 1e-4;

export const LUMPY_NOTE =
  "Demand this lumpy is served less well than the fill rate says, which is the share of time in stock: " +
  "check the policy on your own history with REPLAY.";

/**
 * Warns when the share of demand met from stock would fall clearly short of the share of time in stock.
 * `shareBelow(level)` is the share of time for which net stock is below a level.
 */
export function noteOnLumpyDemand(
  { demand, demandSd }: { readonly demand: number; readonly demandSd: number },
  shareBelow: (level: number) => number,
): string | false {
  if (demandSd === 0) return false;
  const lump = (demandSd * demandSd) / demand;
  const outOfStock = shareBelow(0);
  const unmet = AHEAD.reduce((sum, { size, chance }) => sum + chance * shareBelow(size * lump), 0);
  const drop = unmet - outOfStock;
  return (drop > LARGE_DROP || (drop > VISIBLE_DROP && unmet > LARGE_FACTOR * outOfStock)) && LUMPY_NOTE;
}
