import { chargeAtBreak, partLoadCharge, type Tariff } from ".";

/** A load above `from` and up to `to` is charged fixed + rate·load: S_r and α_r in the thesis. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly fixed: number;
  readonly rate: number;
}

/**
 * Where the charge jumps up on reaching a volume (an all-units rate that rises, a truck dearer than its part load),
 * the best load is "just under" it. The cheaper piece ends short by this fraction, so that its end can be shipped.
 */
const JUST_UNDER = 1e-8;

/** One break's line, held between a floor and a ceiling. The ceiling wins. */
function clamp({ from, to, fixed, rate }: Piece, floor: number, ceiling: number): Piece[] {
  const low = Math.min(floor, ceiling);
  if (rate === 0) return [{ from, to, fixed: Math.min(Math.max(fixed, low), ceiling), rate }];
  const reaches = (charge: number): number => Math.min(Math.max((charge - fixed) / rate, from), to);
  return [
    { from, to: reaches(low), fixed: low, rate: 0 },
    { from: reaches(low), to: reaches(ceiling), fixed, rate },
    { from: reaches(ceiling), to, fixed: ceiling, rate: 0 },
  ].filter((piece) => piece.to > piece.from);
}

function piecesOfBreak(tariff: Tariff, index: number): Piece[] {
  const { breaks, fixedCharge, minimumCharge, truck = { capacity: Infinity, cost: Infinity } } = tariff;
  const { from, rate, minimum = 0 } = breaks[index];
  const to = Math.min(breaks[index + 1]?.from ?? Infinity, truck.capacity);
  if (to <= from) return [];
  if (tariff.kind === "incremental") {
    const fixed = partLoadCharge({ ...tariff, minimumCharge: 0 }, from) - rate * from;
    return clamp({ from, to, fixed, rate }, minimumCharge, truck.cost);
  }
  const higherStarts = breaks.slice(index + 1).map((higher) => chargeAtBreak(tariff, higher, higher.from));
  const floor = Math.max(minimumCharge, minimum);
  return clamp({ from, to, fixed: fixedCharge, rate }, floor, Math.min(truck.cost, ...higherStarts));
}

/**
 * The tariff as straight pieces, from 0 to one full truck, or without end if it has no truck.
 * A piece before a jump ends short by at least `margin`, a volume that the caller can tell from rounding.
 */
export function chargePieces(tariff: Tariff, margin = 0): Piece[] {
  const lines = tariff.breaks.flatMap((_, index) => piecesOfBreak(tariff, index));
  const { truck } = tariff;
  if (truck) lines.push({ from: truck.capacity, to: truck.capacity, fixed: truck.cost, rate: 0 });

  const pieces: Piece[] = [];
  for (const line of lines) {
    const last = pieces.pop();
    if (!last) pieces.push(line);
    else if (last.fixed === line.fixed && last.rate === line.rate) pieces.push({ ...last, to: line.to });
    else {
      const jumps = line.fixed + line.rate * line.from > (last.fixed + last.rate * line.from) * (1 + 1e-12);
      const joint = jumps ? Math.max(line.from - Math.max(line.from * JUST_UNDER, margin), last.from) : line.from;
      pieces.push({ ...last, to: joint }, { ...line, from: joint });
    }
  }
  return pieces.filter((piece) => piece.to > piece.from);
}
