import { NORMAL_REACH } from "../../shared/surplus/normal-factors";
import { InputError, showNumber } from "../../shared/input-error";
import { hasDemand, type Network } from "./network";

/** A committing stage is a buyer, and uses ψ. One that feeds only committing stages is a vendor, and uses φ. */
export type Role = "buyer" | "vendor";

/** Stages that commit together, each to μ − z·σ a period. */
export interface Tier {
  readonly name: string | number;
  readonly buyers: readonly number[];
  /** Above this some buyer's commitment would be negative, or there is no surplus left to avoid. */
  readonly mostZ: number;
  /** The cost of the surplus is this times k(z). */
  readonly surplusWeight: number;
  /** The saving is `fullSaving − z·savingPerZ`. */
  readonly fullSaving: number;
  readonly savingPerZ: number;
}

const MOST_PERIODS = 1000;
/** Each service level needs its own factors at every z that is tried. */
const MOST_SERVICE_LEVELS = 100;

/** The stages with a commitment saving, by tier, in input order. */
export function tiersOf(network: Network): Tier[] {
  const { stages, mean, sd } = network;
  const members = new Map<string | number, number[]>();
  stages.forEach(({ tier, commitmentSaving }, stage) => {
    if (commitmentSaving <= 0) return;
    if (!members.has(tier)) members.set(tier, []);
    members.get(tier)!.push(stage);
  });
  checkLimits(network, rolesOf(network, [...members.values()].flat()));
  return [...members].map(([name, buyers]) => {
    const sum = (term: (stage: number) => number) => buyers.reduce((total, stage) => total + term(stage), 0);
    return {
      name,
      buyers,
      mostZ: buyers.reduce((z, stage) => (sd[stage] > 0 ? Math.min(z, mean[stage] / sd[stage]) : z), NORMAL_REACH),
      surplusWeight: sum((stage) => stages[stage].holding * sd[stage]),
      fullSaving: sum((stage) => stages[stage].commitmentSaving * mean[stage]),
      savingPerZ: sum((stage) => stages[stage].commitmentSaving * sd[stage]),
    };
  });
}

/** The stages whose stock a commitment by the given ones changes. The rest use χ. */
export function rolesOf({ stages, suppliers, customers }: Network, buyers: readonly number[]): Map<number, Role> {
  const roles = new Map<number, Role>(buyers.map((stage) => [stage, "buyer"]));
  const covered = new Int32Array(stages.length);
  for (const stage of roles.keys()) {
    for (const supplier of suppliers[stage]) {
      const feedsNoOthers = ++covered[supplier] === customers[supplier].length && !hasDemand(stages[supplier]);
      if (feedsNoOthers && !roles.has(supplier)) roles.set(supplier, "vendor");
    }
  }
  return roles;
}

function checkLimits({ stages, longestTime }: Network, roles: Map<number, Role>): void {
  const tooLong = [...roles.keys()].find((stage) => longestTime[stage] > MOST_PERIODS);
  if (tooLong !== undefined) {
    throw new InputError(
      `stages, row "${stages[tooLong].name}": the lead times up to this stage add to ` +
        `${showNumber(longestTime[tooLong])} periods, but with a Commitment saving the limit is ` +
        `${showNumber(MOST_PERIODS)}.`,
    );
  }
  const levels = new Set([...roles.keys()].map((stage) => stages[stage].serviceLevel)).size;
  if (levels > MOST_SERVICE_LEVELS) {
    throw new InputError(
      `stages has ${showNumber(levels)} different service levels among the stages that a commitment affects, ` +
        `but the limit is ${MOST_SERVICE_LEVELS}. Round them to fewer digits.`,
    );
  }
}
