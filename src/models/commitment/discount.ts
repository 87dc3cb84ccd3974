import { outcomeAt, type Model } from "./model";
import { buyerObjective, CostCurve, jointObjective } from "./objective";
import { cheapest, checkBounded, commitmentsWorthTrying, hasFewCommitments, largestCommitment } from "./search";

/** A discount λ, as a fraction of the price of each committed unit, and the commitment that the buyer makes for it. */
export interface Deal {
  readonly discount: number;
  readonly commitment: number;
}

/** The buyer's response to a discount, which minimises equation (4.49). */
export function responseTo(model: Model, price: number, discount: number): Deal {
  return { discount, commitment: checkBounded(model, cheapest(model, buyerObjective(discount * price))) };
}

/** A discount is below 1. */
const LARGEST_DISCOUNT = 1 - 1e-9;
/** A discount is raised by this share, so that a buyer who would be indifferent takes the larger commitment. */
const SWEETENER = 1e-7;

/**
 * The discount that minimises the vendor's cost, equations (4.52) and (4.54).
 *
 * A buyer offered d a unit commits to where the lower convex hull of its stock cost has slope d. So the vendor in effect
 * picks a point of that hull, and pays its slope on each unit. The hull is sampled ever more closely around the
 * vendor's best point, and the offer is then put to the buyer's own search. If that finds a commitment that the samples
 * missed, it joins them and the vendor thinks again.
 */
export function bestDeal(model: Model, price: number): Deal {
  const stocks = hasFewCommitments(model) ? model.thorough : model.quick;
  const curve = new CostCurve(model.channels, stocks, jointObjective(model.channels));
  const samples = new Set(firstSamples(model, curve));
  const vendorCost = (deal: Deal) =>
    outcomeAt(model, deal.commitment).vendorCost + deal.discount * price * deal.commitment;

  let best = withoutDiscount(model, curve);
  for (let round = 0; round < 4; round++) {
    const offer = bestOffer(model, curve, samples, price);
    if (!offer) break;
    const deal = putToBuyer(model, price, offer);
    if (vendorCost(deal) < vendorCost(best)) best = deal;
    const isAsForeseen = Math.abs(deal.commitment - offer.commitment) <= 4 * closeEnough(model, offer.commitment);
    if (isAsForeseen || samples.has(deal.commitment)) break;
    samples.add(deal.commitment);
  }
  checkBounded(model, best.commitment);
  return best;
}

/** The buyer's response to an offer. If it falls short, the offer is raised to where the buyer prefers what was meant. */
function putToBuyer(model: Model, price: number, { commitment, perUnit }: Offer): Deal {
  const respond = (money: number) =>
    responseTo(model, price, Math.min((money * (1 + SWEETENER)) / price, LARGEST_DISCOUNT));
  const buyer = new CostCurve(model.channels, model.thorough, buyerObjective(0));
  let deal = respond(perUnit);
  for (let round = 0; round < 3 && commitment - deal.commitment > 50 * closeEnough(model, commitment); round++) {
    const needed = (buyer.at(commitment) - buyer.at(deal.commitment)) / (commitment - deal.commitment);
    if (needed <= deal.discount * price) break;
    deal = respond(needed);
  }
  return deal;
}

/** A buyer who is offered nothing and loses nothing by committing does what suits the vendor. */
function withoutDiscount(model: Model, curve: CostCurve): Deal {
  const { channels, quick } = model;
  if (channels.buyerHolding === 0) return { discount: 0, commitment: cheapest(model, curve.objective) };
  const own = cheapest(model, buyerObjective(0));
  const harmless = Math.min(Math.max(quick.lowestDemand, 0), largestCommitment(model));
  const helpsVendor = curve.objective.savingPerUnit > 0 && harmless > 1e-6 * channels.demand.mean;
  return { discount: 0, commitment: own === 0 && helpsVendor ? harmless : own };
}

/** The vendor never wants more than the joint optimum, so that search's range will do. If it is short, it is taken whole. */
function firstSamples(model: Model, curve: CostCurve): number[] {
  const samples = commitmentsWorthTrying(model, curve.objective);
  const low = Math.max(model.quick.lowestDemand, 0);
  const count = samples[samples.length - 1] - low;
  if (hasFewCommitments(model)) for (let i = 1; i < count; i++) samples.push(low + i);
  return samples;
}

/** Samples closer together than this would give a slope that is mostly rounding. */
function closeEnough({ channels: { demand }, isWhole, quick }: Model, commitment: number): number {
  const room = Math.min(demand.mean - commitment, demand.sd, Math.abs(commitment - quick.lowestDemand));
  return Math.max(2e-3 * room, 1e-6 * Math.min(demand.sd, demand.mean)) * (isWhole ? 1 / 8 : 1);
}

interface Offer {
  readonly commitment: number;
  readonly perUnit: number;
}

/** The vendor's best offer on the hull, with samples added on each side of it until they are close. */
function bestOffer(model: Model, curve: CostCurve, samples: Set<number>, price: number): Offer | undefined {
  const cost = ({ commitment, perUnit }: Offer) => curve.vendorPart(commitment) + perUnit * commitment;
  for (let round = 0; ; round++) {
    const points = [...samples].sort((a, b) => a - b);
    const offers = offersOn(model, curve, points);
    // An offer beyond the price stands only for the most that can be offered.
    const affordable = offers.filter((_, i) => i === 0 || offers[i - 1].perUnit < price);
    const best = affordable.reduce<Offer | undefined>((a, b) => (a && cost(a) <= cost(b) ? a : b), undefined);
    if (!best || round === 24) return best;

    const count = samples.size;
    const index = points.indexOf(best.commitment);
    for (const neighbour of [points[index - 1], points[index + 1] ?? best.commitment]) {
      const middle = (Math.max(neighbour, model.quick.lowestDemand) + best.commitment) / 2;
      const isApart = 2 * Math.abs(middle - best.commitment) > closeEnough(model, best.commitment);
      if (isApart && middle <= points[points.length - 1]) samples.add(model.isWhole ? Math.round(middle) : middle);
    }
    if (samples.size === count) return best;
  }
}

/** For each corner of the hull above 0, the least money off a unit that brings the buyer to it. */
function offersOn(model: Model, curve: CostCurve, points: readonly number[]): Offer[] {
  const hull: { commitment: number; previous: number; cost: number; slope: number }[] = [];
  points.forEach((commitment, i) => {
    const cost = curve.buyerPart(commitment);
    const slopeFrom = (corner: (typeof hull)[number]) => (cost - corner.cost) / (commitment - corner.commitment);
    while (hull.length > 1 && slopeFrom(hull[hull.length - 1]) <= hull[hull.length - 1].slope) hull.pop();
    hull.push({ commitment, previous: points[i - 1], cost, slope: i > 0 ? slopeFrom(hull[hull.length - 1]) : 0 });
  });

  return hull.slice(1).map(({ commitment, previous, slope }, i) => {
    // Between samples the curve bends, so its slope at a corner is that of the parabola through the corners around it.
    const next = hull.at(i + 2);
    const unseen = commitment <= model.quick.lowestDemand ? 0 : commitment - previous - (model.isWhole ? 1 : 0);
    const bend = next ? (next.slope - slope) / (next.commitment - hull[i].commitment) : 0;
    return { commitment, perUnit: Math.max(slope + bend * unseen, 0) };
  });
}
