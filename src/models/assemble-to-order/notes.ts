/** Warnings for a planner, where a result strains the model's assumptions or would surprise. */
import { showNumber } from "../../shared/input-error";
import { NEGLIGIBLE, noteOnRounding } from "../../shared/tolerances";
import { bestAssemblyQty, kitHolding, type Assembly, type PricedPlan } from "./cost";
import type { Responses } from "./incentives";
import type { Optimum } from "./optimal";

type Note = string | false;

const percent = (share: number): string => `${showNumber(Math.round(100 * share))}%`;

/** "Frame, Motor, Seat and 4 more", or false for none. */
export function listed(items: readonly { readonly name: string | number }[]): string | false {
  const names = items.slice(0, 3).map((item) => item.name);
  return items.length > 0 && names.join(", ") + (items.length > 3 ? ` and ${showNumber(items.length - 3)} more` : "");
}

export function notesOnPlan(plan: PricedPlan, assembly: Assembly): Note[] {
  const { components, demand, holding } = assembly;
  const plainCycle = bestAssemblyQty(assembly, 0) / demand;
  const negative = listed(components.filter(({ leadTime }) => leadTime.min < 0 && leadTime.cdf(0) > 0.05));
  const kit = components.reduce((sum, component) => sum + kitHolding(component), 0);
  return [
    noteOnRounding(plan.rounding),
    plan.overrunChance > 0.05 &&
      `In ${percent(plan.overrunChance)} of cycles the delay outlasts the batch, so the cost is only approximate.`,
    plainCycle > 0 &&
      components.some(({ leadTime }) => leadTime.mean > 20 * plainCycle) &&
      "A lead time spans over 20 batches: check that days are not mixed with years.",
    plan.exactCost > 1.1 * plan.costs.total &&
      `This plan really costs ${percent(plan.exactCost / plan.costs.total - 1)} more than the published method says: use the "exact" method.`,
    kit > holding * (1 + NEGLIGIBLE) &&
      "A product costs less to hold than its parts do: check that holding includes them.",
    negative && `The lead time of ${negative} is often below 0: a gamma would suit it better.`,
  ];
}

export function notesOnOptimum(plan: Optimum, assembly: Assembly): Note[] {
  const safest = plan.lines.filter(({ onTime }) => onTime > 0.9999).map((line) => line.component);
  const free = listed(safest.filter(({ holding, leadTime }) => holding === 0 && leadTime.max === Infinity));
  return [
    !plan.settled && "The search stopped at its work limit, so a cheaper plan may exist.",
    plan.assemblyQty === 0 && "Orders are free and no part is late, so assemble as demand arrives, with no batch.",
    plan.serviceLevel < 0.5 &&
      plan.assemblyQty > 0 &&
      "Most assemblies start late on purpose: a short backlog costs less than holding stock.",
    free && `${free} can be held for free, so an even higher reorder point would do as well.`,
    ...notesOnPlan(plan, assembly),
  ];
}

export function notesOnResponses({ responses }: Responses): Note[] {
  const those = (test: (response: Responses["responses"][number]) => boolean): string | false =>
    listed(responses.filter(test).map((response) => response.supplier));
  const wide = those(({ spread = 0, supplier }) => spread > supplier.leadTime);
  const early = those(({ spread, onTime }) => spread === undefined && onTime === 1);
  const exact = those(({ spread }) => spread === 0);
  return [
    those(({ spread, onTime }) => spread === undefined && onTime === 0) &&
      "With no incentive, a supplier has no reason to plan for being on time.",
    wide && `The spread of ${wide} exceeds the mean lead time, so the model allows lead times below 0.`,
    early && `${early} can hold stock for free, and so can deliver as early as it takes.`,
    exact && `${exact} can remove all spread for free, and so is never late.`,
  ];
}
