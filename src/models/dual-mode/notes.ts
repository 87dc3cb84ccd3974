/** Warnings for a planner, where a result is an edge case or strains the model's assumptions. */
import { showNumber } from "../../shared/input-error";
import { NEGLIGIBLE, noteOnRounding } from "../../shared/tolerances";
import type { Contract } from "./contract";
import type { ByParty, Chain, Mode, Outcome } from "./profit";

type Note = string | false;

const PARTIES: [keyof ByParty, string][] = [
  ["keySupplier", "The key supplier"],
  ["matchingSupplier", "The matching supplier"],
  ["assembler", "The assembler"],
];

/** Good matching parts within this fraction of the key parts match them exactly. */
const EXACT_MATCH = 1e-10;

/** A share that was typed to five digits may leave a party this fraction of the chain's profit short. */
const TYPED_SHARE = 1e-5;

/** A sum of money that is too small to be more than rounding. */
const roundoff = ({ price, shortagePenalty, demand }: Chain): number =>
  NEGLIGIBLE * (price + shortagePenalty) * demand.mean;

function notesOnDemand({ demand }: Chain): Note {
  const negative = demand.min < 0 ? demand.cdf(0) : 0;
  return negative > 0.05 && `Demand is below 0 in ${Math.round(100 * negative)}% of cases, which count as 0.`;
}

export function notesOnOutcome({ profits, totalProfit, rounding }: Outcome, chain: Chain): Note[] {
  const losses = profits
    ? PARTIES.map(([party, name]) => profits[party] < -roundoff(chain) && `${name} would lose money.`)
    : [totalProfit < -roundoff(chain) && "The chain would lose money."];
  return [noteOnRounding(rounding), ...losses, notesOnDemand(chain)];
}

export function notesOnOptimum(outcome: Outcome, chain: Chain, mode: Mode): Note[] {
  const { keyQty, matchingQty } = outcome;
  const matchesExactly = (share: number): boolean => Math.abs(share * matchingQty - keyQty) <= EXACT_MATCH * keyQty;
  return [
    matchingQty === 0 && "Production does not pay at these prices.",
    matchingQty > 0 &&
      keyQty === 0 &&
      "Key parts do not pay, so nothing is sold: the matching supplier produces only to avoid its penalty.",
    mode === "vmi" &&
      keyQty > 0 &&
      chain.yieldRate.atoms?.values.some(matchesExactly) === true &&
      "Each side may settle for less if it expects the other to: these are the largest quantities that both would keep to.",
    ...notesOnOutcome(outcome, chain),
  ];
}

export function notesOnContract(contract: Contract, chain: Chain): Note[] {
  const { centralized, shares, gain, profits, fallback, rounding } = contract;
  const worseOff = PARTIES.filter(
    ([party]) => profits[party] < fallback[party] - TYPED_SHARE * Math.abs(centralized.totalProfit) - roundoff(chain),
  );
  const loses = PARTIES.filter(([party]) => fallback[party] < -roundoff(chain));
  const bothMost = 1 - Math.max(fallback.assembler, 0) / centralized.totalProfit;
  return [
    noteOnRounding(rounding),
    centralized.matchingQty === 0 && "Production does not pay, even for the chain as a whole.",
    !shares && "There is no profit to take shares of, so the payments split the gain evenly.",
    centralized.matchingQty > 0 && gain <= roundoff(chain) && "VMI already earns the most that the chain can.",
    ...loses.map(([, name]) => shares !== undefined && `${name} loses money under VMI, so it gains from any share.`),
    shares !== undefined &&
      bothMost > 0 &&
      Math.max(shares.key.max, shares.matching.max) > bothMost + NEGLIGIBLE &&
      `The two shares may total at most ${showNumber(bothMost)}.`,
    ...worseOff.map(([, name]) => `${name} would earn less than under VMI.`),
    notesOnDemand(chain),
  ];
}
