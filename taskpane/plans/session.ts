/** What a wizard starts from: its example, a plan of the workbook, or the draft that the user left. */
import * as v from "valibot";
import type { Wizard } from "../engine/description";
import type { Draft } from "../engine/draft/draft";
import { exampleDraft } from "../engine/draft/example";
import type { SheetOptions } from "../engine/sheet/setting";
import { hashOf, StoredDraft, StoredOptions, Unreadable } from "./format";
import { keep, recall, sweep } from "./kept";
import { readRanges, reopen } from "./read-plan";
import { findPlan, wizardKey } from "./store";
import { originsOf, packDraft, unpackDraft } from "./stored-draft";
import type { Order } from "./write-plan";

/** What the user has entered: on the form, and on the Insert step. */
interface Entered {
  readonly draft: Draft;
  readonly options: Partial<SheetOptions>;
}

export interface Session extends Entered {
  /** What Reset goes back to. */
  readonly base: Draft;
  /** The plan that is being edited. */
  readonly plan?: NonNullable<Order["replaces"]> & { readonly sheet: string };
  readonly notices: readonly string[];
  /** Keeps a draft over a visit to Home, and over a reload of the pane. */
  keep(draft: Draft, options: Partial<SheetOptions>): void;
  /** Call it once the plan's sheet has been written again, so that further changes start from there. */
  rebase(): Promise<Session["plan"]>;
}

const Kept = v.object({
  /** A hash of the plan that the draft was edited from. */
  base: v.string(),
  draft: StoredDraft,
  options: v.partial(v.object({ name: v.string(), ...StoredOptions.entries })),
});

/** It holds the cells too, and serves where the browser keeps nothing. */
const inMemory = new Map<string, Entered & { base: string }>();

const hashOfDraft = (wizard: Wizard, draft: Draft) => hashOf([[JSON.stringify(packDraft(wizard, draft).stored)]]);

async function resume(wizard: Wizard, key: string, signal?: AbortSignal) {
  const left = inMemory.get(key);
  if (left) return { ...left, losses: [] };
  const kept = v.safeParse(Kept, recall(key));
  if (!kept.success) return undefined;
  const { draft } = kept.output;
  try {
    return { ...kept.output, ...unpackDraft(wizard, draft, await readRanges(originsOf(draft), signal)) };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

async function startOf(wizard: Wizard, planId: string | undefined, signal?: AbortSignal) {
  if (planId === undefined)
    return { draft: exampleDraft(wizard), options: {}, hash: "", losses: [], gains: [], plan: undefined };
  const plan = await findPlan(planId);
  const { sheet, stored } = plan;
  const { seen, ...reopened } = await reopen(plan, signal);
  const hash = stored.madeAt + hashOfDraft(wizard, reopened.draft);
  return { ...reopened, options: stored.options, hash, plan: { id: planId, sheet, seen } };
}

export async function openSession(wizard: Wizard, planId: string | undefined, signal?: AbortSignal): Promise<Session> {
  sweep();
  const key = `draft.${planId ?? wizardKey(wizard)}`;
  const start = await startOf(wizard, planId, signal);
  const left = await resume(wizard, key, signal);
  // Once the plan has changed on its sheet, the sheet wins.
  const resumed = left?.base === start.hash ? left : undefined;
  const notice = resumed
    ? "These are the changes that you left. They are not on the sheet yet."
    : "The plan's sheet has changed since you left this form, so the form starts from the sheet again.";
  let [base, unchanged]: [string, Entered] = [start.hash, start];

  function keepEntered(draft: Draft, options: Partial<SheetOptions>): void {
    if (draft === unchanged.draft && options === unchanged.options) {
      inMemory.delete(key);
      return keep(key, undefined);
    }
    inMemory.set(key, { base, draft, options });
    keep(key, { base, draft: packDraft(wizard, draft).stored, options });
  }

  return {
    draft: (resumed ?? start).draft,
    options: (resumed ?? start).options,
    base: start.draft,
    plan: start.plan,
    notices: [...(start.plan && left ? [notice] : []), ...(resumed ?? start).losses, ...start.gains],
    keep: keepEntered,
    async rebase() {
      const written = inMemory.get(key) ?? unchanged;
      const { hash, plan } = await startOf(wizard, planId);
      [base, unchanged] = [hash, written];
      keepEntered(written.draft, written.options);
      return plan;
    },
  };
}
