/**
 * The advance payment contract: Ma et al., section 3.3. The assembler has the centralized quantities made, and pays
 * each supplier its production cost and a share λ of the chain's profit. Each party's fallback is its profit under VMI.
 */
import { InputError, mustBe, showNumber } from "../../shared/input-error";
import { optimalOutcome } from "./optimal";
import { marketOf, type ByParty, type Chain, type Outcome } from "./profit";

export interface Share {
  /** The bounds of (8), kept within 0 and 1. */
  readonly min: number;
  readonly max: number;
  readonly value: number;
}

export interface Contract {
  readonly centralized: Outcome;
  readonly vmiProfit: number;
  readonly fallback: ByParty;
  /** What the chain earns above its profit under VMI. */
  readonly gain: number;
  /** λ₁ and λ₂. They are absent when the chain has no profit to share. */
  readonly shares?: { readonly key: Share; readonly matching: Share };
  readonly profits: ByParty;
  readonly keyPayment: number;
  readonly matchingPayment: number;
  /** The larger of the two outcomes'. */
  readonly rounding: number;
}

/** The shares that the user has settled, if any. */
export interface Offer {
  readonly keyShare?: number;
  readonly matchingShare?: number;
}

/** A bound that is copied from a message, to six digits, still counts as within its range. */
const SLACK = 1e-6;

const withinUnit = (share: number): number => Math.min(Math.max(share, 0), 1);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Shares out `total` so that all gain equally over their fallbacks, except that nobody's part is below 0. */
function splitEvenly(total: number, fallbacks: number[]): number[] {
  const sharing = fallbacks.toSorted((a, b) => b - a);
  const gainEach = (): number => (total - sum(sharing)) / sharing.length;
  while (sharing.length > 1 && sharing[sharing.length - 1] + gainEach() < 0) sharing.pop();
  return fallbacks.map((fallback) => Math.max(fallback + gainEach(), 0));
}

function checkShare(name: keyof Offer, share: number | undefined, { min, max }: Omit<Share, "value">): void {
  if (share === undefined || (share >= min - SLACK && share <= max + SLACK)) return;
  throw mustBe(name, share, `from ${showNumber(min)} to ${showNumber(max)}, or a party would rather stay with VMI`);
}

/** `fallback` is each party's profit under VMI as a share of the centralized profit. */
function sharesOf(fallback: ByParty, { keyShare, matchingShare }: Offer): NonNullable<Contract["shares"]> {
  const { keySupplier, matchingSupplier, assembler } = fallback;
  const key = { min: withinUnit(keySupplier), max: withinUnit(1 - assembler - matchingSupplier) };
  const matching = { min: withinUnit(matchingSupplier), max: withinUnit(1 - assembler - keySupplier) };
  checkShare("keyShare", keyShare, key);
  checkShare("matchingShare", matchingShare, matching);
  const most = withinUnit(1 - assembler);
  if (keyShare !== undefined && matchingShare !== undefined && keyShare + matchingShare > most + SLACK) {
    const needed = `at most ${showNumber(most)}, or the assembler would rather stay with VMI`;
    throw mustBe("keyShare plus matchingShare", keyShare + matchingShare, needed);
  }
  const keyValue =
    keyShare ??
    (matchingShare === undefined
      ? splitEvenly(1, [keySupplier, matchingSupplier, assembler])[0]
      : splitEvenly(1 - matchingShare, [keySupplier, assembler])[0]);
  const matchingValue = matchingShare ?? splitEvenly(1 - keyValue, [matchingSupplier, assembler])[0];
  return { key: { ...key, value: keyValue }, matching: { ...matching, value: matchingValue } };
}

export function contractOf(chain: Chain, offer: Offer): Contract {
  const market = marketOf(chain);
  const centralized = optimalOutcome(chain, "centralized", market);
  const vmi = optimalOutcome(chain, "vmi", market);
  const fallback = vmi.profits as ByParty;
  const total = centralized.totalProfit;
  const gain = Math.max(total - vmi.totalProfit, 0);

  const offered = (["keyShare", "matchingShare"] as const).find((name) => offer[name] !== undefined);
  if (total <= 0 && offered) {
    throw new InputError(
      `${offered} must be left empty: the chain earns ${showNumber(total)} at best, so there is no profit to share.`,
    );
  }
  const relative = {
    keySupplier: fallback.keySupplier / total,
    matchingSupplier: fallback.matchingSupplier / total,
    assembler: fallback.assembler / total,
  };
  const shares = total > 0 ? sharesOf(relative, offer) : undefined;
  const keySupplier = shares ? shares.key.value * total : fallback.keySupplier + gain / 3;
  const matchingSupplier = shares ? shares.matching.value * total : fallback.matchingSupplier + gain / 3;
  return {
    centralized,
    vmiProfit: vmi.totalProfit,
    fallback,
    gain,
    shares,
    profits: { keySupplier, matchingSupplier, assembler: total - keySupplier - matchingSupplier },
    keyPayment: keySupplier + chain.keyCost * centralized.keyQty,
    matchingPayment: matchingSupplier + chain.matchingCost * centralized.matchingQty,
    rounding: Math.max(centralized.rounding, vmi.rounding),
  };
}
