import { TIE } from "../tolerances";
import { chargeAtBreak, EDGE_TOLERANCE, partLoadCharge, type Tariff, type Truck } from ".";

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

/** A flat tariff's steps for the loads that go as this many full parcels and a rest. It takes no account of a truck. */
export function flatPieces(tariff: Tariff, parcels: number): Piece[] {
  const { breaks, largestParcel = Infinity, fixedCharge, minimumCharge } = tariff;
  const start = parcels > 0 ? parcels * largestParcel : 0;
  const step = (from: number, to: number, price: number): Piece => {
    const fixed = Math.max(fixedCharge + parcels * breaks[breaks.length - 1].rate + price, minimumCharge);
    return { from, to, fixed, rate: 0 };
  };
  return breaks.flatMap(({ from, rate: price }, index) => {
    const next = breaks[index + 1];
    const to = start + (next?.from ?? largestParcel);
    if (!next || next.rate >= price) return step(start + from, to, price);
    // Where the price falls, the edge pays the next band's. It gets a piece of its own, since pieces end at their best load.
    const joint = to * (1 - EDGE_TOLERANCE / 2);
    return [step(start + from, joint, price), step(joint, to, next.rate)];
  });
}

/** A flat tariff's steps up to a full truck, none dearer than the truck. */
function flatPiecesInTruck(tariff: Tariff, { capacity, cost }: Truck, margin: number): Piece[] {
  const pieces: Piece[] = [];
  for (let parcels = 0; (pieces.at(-1)?.to ?? 0) < capacity; parcels++) {
    const steps = flatPieces(tariff, parcels).filter(({ from }) => from < capacity);
    if (steps.length === 0) break;
    const isDearer = steps.every(({ fixed }) => fixed >= cost);
    if (isDearer) pieces.push({ ...steps[0], to: capacity, fixed: cost });
    else pieces.push(...steps.map((step) => ({ ...step, fixed: Math.min(step.fixed, cost) })));
  }
  const last = pieces.pop()!;
  const joint = last.fixed < cost ? justUnder(capacity, margin, last.from) : capacity;
  pieces.push({ ...last, to: joint }, { from: joint, to: capacity, fixed: cost, rate: 0 });
  return pieces.filter((piece) => piece.to > piece.from);
}

function justUnder(jump: number, margin: number, least: number): number {
  return Math.max(jump - Math.max(jump * JUST_UNDER, margin), least);
}

/**
 * The tariff as straight pieces, from 0 to one full truck. With no truck they reach to one full parcel, or have no end.
 * A piece before a jump ends short by at least `margin`, a volume that the caller can tell from rounding.
 */
export function chargePieces(tariff: Tariff, margin = 0): Piece[] {
  const { truck } = tariff;
  if (tariff.kind === "flat") return truck ? flatPiecesInTruck(tariff, truck, margin) : flatPieces(tariff, 0);
  const lines = tariff.breaks.flatMap((_, index) => piecesOfBreak(tariff, index));
  if (truck) lines.push({ from: truck.capacity, to: truck.capacity, fixed: truck.cost, rate: 0 });

  const pieces: Piece[] = [];
  for (const line of lines) {
    const last = pieces.pop();
    if (!last) pieces.push(line);
    else if (last.fixed === line.fixed && last.rate === line.rate) pieces.push({ ...last, to: line.to });
    else {
      const jumps = line.fixed + line.rate * line.from > (last.fixed + last.rate * line.from) * (1 + TIE);
      const joint = jumps ? justUnder(line.from, margin, last.from) : line.from;
      pieces.push({ ...last, to: joint }, { ...line, from: joint });
    }
  }
  return pieces.filter((piece) => piece.to > piece.from);
}

/** The full loads by which the pieces repeat: a truck or, without one, a flat tariff's largest parcel. */
export function fullLoadOf({ truck, largestParcel, breaks }: Tariff): Truck | undefined {
  return truck ?? (largestParcel ? { capacity: largestParcel, cost: breaks[breaks.length - 1].rate } : undefined);
}
