import { showNumber } from "../../shared/input-error";
import { LEAST_Z } from "./commitment";
import type { Placement, StagePlan } from ".";
import { hasDemand } from "./network";

const MOST_NAMES = 3;

/** `"A", "B", "C" and 4 more`, or false if there are none. */
function namesOf(lines: readonly StagePlan[]): string | false {
  const names = lines.slice(0, MOST_NAMES).map(({ stage }) => `"${String(stage.name).slice(0, 60)}"`);
  if (lines.length > MOST_NAMES) names.push(`${showNumber(lines.length - MOST_NAMES)} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : (names[0] ?? false);
}

/** A share as a percentage of two digits, rounded up, so that it still bounds the gap. */
function percentAtMost(share: number): string {
  const nearest = Number((100 * share).toPrecision(2));
  const step = 10 ** (Math.floor(Math.log10(nearest)) - 1);
  return `${showNumber(Math.max(0.0001, nearest < 100 * share ? nearest + step : nearest))}%`;
}

/** What a planner should know before acting on a placement. */
export function notesOn({ stages, gap, z }: Placement): (string | false)[] {
  const unused = namesOf(stages.filter(({ mean, sd }) => mean === 0 && sd === 0));
  const steady = namesOf(stages.filter(({ stage }) => stage.demand > 0 && stage.demandSd === 0));
  const unread = namesOf(stages.filter(({ stage }) => stage.maxServiceTime > 0 && !hasDemand(stage)));
  const negative = namesOf(stages.filter(({ safetyStock }) => safetyStock < 0));
  return [
    gap > 0 &&
      `The search stopped at its work limit. A better plan could save up to ${percentAtMost(gap)}, ` +
        "and a higher effort searches further.",
    unused && `No demand reaches ${unused}: check the links and the Demand column.`,
    steady && `Demand SD is 0 at ${steady}, so no safety stock is held for that demand.`,
    unread && `Max service time is read only on stages with demand, so it is ignored at ${unread}.`,
    z === undefined && stages.some(({ stage }) => stage.commitmentSaving > 0) && "No commitment pays.",
    z !== undefined &&
      z <= LEAST_Z &&
      stages.some(({ surplus = 0 }) => surplus > 0) &&
      "The commitment is all but the whole of mean demand, so its surplus would build up for a very long time. " +
        "Check that Holding is for one period and Commitment saving for one unit.",
    negative && `Safety stock is negative at ${negative}, because the commitment's surplus covers more than is needed.`,
  ];
}
