/** The plans of a workbook: a setting for each, and hidden names for the cells that it must find again. */
import { PLAN_NAME_PREFIX } from "../../workbook/plan-names";
import type { Wizard } from "../engine/description";
import { wholeOf } from "../engine/draft/ways";
import type { Origin } from "../engine/terms/term";
import { changeStored, readStored, type Stored } from "../excel";
import { WIZARDS } from "../wizards";
import { parsePlan, Unreadable, type End, type StoredPlan } from "./format";
import { checkKnown } from "./known";

const KEY = /^plan\.([0-9a-f]{8})$/;

/** What a name points at. A number is an index into the plan's `lists`, `fields` or `draft.ranges`. */
export type Anchor = "main" | "check" | "rows" | `${"list" | "field" | "range" | End["side"]}${number}`;

export interface Plan {
  readonly id: string;
  /** The present name of its main sheet. */
  readonly sheet: string;
  readonly wizard: Wizard;
  readonly stored: StoredPlan;
  /** Undefined if those cells have been deleted. */
  find(anchor: Anchor): Origin | undefined;
}

export interface UnreadablePlan {
  readonly id: string;
  readonly sheet?: string;
  readonly fault: Unreadable;
}

export const wizardKey = (wizard: Wizard): string => wholeOf(wizard).plan.call;
const prefixOf = (id: string) => `${PLAN_NAME_PREFIX}${id}_`;

/** The plans in a workbook's settings, in the order of their wizards, and the ids of those whose sheet has been deleted. */
export function plansIn({ settings, names }: Stored): { plans: (Plan | UnreadablePlan)[]; deleted: string[] } {
  const ids = [...settings.keys()].flatMap((key) => KEY.exec(key)?.[1] ?? []);
  const deleted = ids.filter((id) => names.get(`${prefixOf(id)}main`) === null);
  const read = (id: string): Plan | UnreadablePlan => {
    const find = (anchor: Anchor) => names.get(prefixOf(id) + anchor) ?? undefined;
    const sheet = find("main")?.sheet;
    try {
      const stored = parsePlan(settings.get(`plan.${id}`));
      const wizard = WIZARDS.find(({ plan, ways = [] }) =>
        [plan, ...ways.map((way) => way.plan)].some(({ call }) => call === stored.wizard),
      );
      if (!wizard) throw new Unreadable("newer");
      checkKnown(wizard, stored.draft);
      if (sheet === undefined) throw new Unreadable("damaged");
      return { id, sheet, wizard, stored, find };
    } catch (fault) {
      if (fault instanceof Unreadable) return { id, sheet, fault };
      throw fault;
    }
  };
  const plans = ids.filter((id) => !deleted.includes(id)).map(read);
  const rank = (plan: Plan | UnreadablePlan) => ("fault" in plan ? WIZARDS.length : WIZARDS.indexOf(plan.wizard));
  return { plans: plans.sort((a, b) => rank(a) - rank(b) || (a.sheet ?? "").localeCompare(b.sheet ?? "")), deleted };
}

export async function listPlans(): Promise<(Plan | UnreadablePlan)[]> {
  return plansIn(await readStored()).plans;
}

/** The plan as it stands now. */
export async function findPlan(id: string): Promise<Plan> {
  const plan = (await listPlans()).find((each) => each.id === id);
  if (!plan) throw new Error("This plan's sheet is no longer in the workbook.");
  if ("fault" in plan) throw plan.fault;
  return plan;
}

/** The names of a plan's list sheets, by analysis. */
export function listSheetsOf({ stored, find }: Plan): Record<string, string | undefined> {
  return Object.fromEntries(stored.lists.map(({ analysis }, at) => [analysis, find(`list${at}`)?.sheet]));
}

export function newPlanId(): string {
  return crypto.getRandomValues(new Uint32Array(1))[0].toString(16).padStart(8, "0");
}

export function savePlan(id: string, stored: StoredPlan, anchors: ReadonlyMap<Anchor, Origin>): Promise<void> {
  const names = new Map([...anchors].map(([anchor, origin]) => [prefixOf(id) + anchor, origin]));
  return changeStored({ key: `plan.${id}`, value: JSON.stringify(stored), prefix: prefixOf(id), names });
}

/** Removes the settings, and leaves the sheets. */
export function forgetPlan(id: string): Promise<void> {
  return changeStored({ key: `plan.${id}`, prefix: prefixOf(id) });
}

/** The inputs of a plan whose sheet was deleted must not linger in the file. */
export async function forgetDeletedPlans(): Promise<void> {
  for (const id of plansIn(await readStored()).deleted) await forgetPlan(id);
}
