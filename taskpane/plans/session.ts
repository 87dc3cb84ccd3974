/** What a wizard starts from: its example, a plan of the workbook, or the draft that the user left. */
import * as v from "valibot";
import type { Wizard } from "../engine/description";
import type { Draft } from "../engine/draft/draft";
import { exampleDraft } from "../engine/draft/example";
import type { SheetOptions } from "../engine/sheet/setting";
import { hashOf, StoredDraft, Unreadable } from "./format";
import { readRanges, reopen } from "./read-plan";
import { findPlan, wizardKey } from "./store";
import { originsOf, packDraft, unpackDraft } from "./stored-draft";
import type { Order } from "./write-plan";

export interface Session {
  readonly draft: Draft;
  /** What Reset goes back to. */
  readonly base: Draft;
  readonly options: Partial<SheetOptions>;
  /** The plan that is being edited. */
  readonly plan?: NonNullable<Order["replaces"]> & { readonly sheet: string };
  readonly notices: readonly string[];
  /** Keeps a draft over a visit to Home, and over a reload of the pane. */
  keep(draft: Draft): void;
}

/** `base` is a hash of what the draft was edited from. Once that has changed on the sheet, the sheet wins. */
const Kept = v.object({ base: v.string(), draft: StoredDraft });

const inMemory = new Map<string, { base: string; draft: Draft }>();

/** Unlike local storage, this is not shared with the panes of other workbooks. A browser may bar it. */
function inStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

async function resume(wizard: Wizard, key: string, base: string, signal: AbortSignal) {
  const left = inMemory.get(key);
  if (left) return left.base === base ? { draft: left.draft, losses: [] } : undefined;
  const kept = v.safeParse(
    Kept,
    inStorage((storage) => JSON.parse(storage.getItem(key) ?? "null")),
  );
  if (!kept.success || kept.output.base !== base) return undefined;
  const { draft } = kept.output;
  try {
    return unpackDraft(wizard, draft, await readRanges(originsOf(draft), signal));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

export async function openSession(wizard: Wizard, planId: string | undefined, signal: AbortSignal): Promise<Session> {
  const plan = planId === undefined ? undefined : await findPlan(planId);
  const reopened = plan && (await reopen(plan, signal));
  const base = reopened?.draft ?? exampleDraft(wizard);
  const key = `supply-planner.draft.${planId ?? wizardKey(wizard)}`;
  const baseHash = plan ? hashOf([[plan.stored.madeAt, JSON.stringify(packDraft(wizard, base).stored)]]) : "";
  const left = await resume(wizard, key, baseHash, signal);
  const isResumed =
    plan &&
    left &&
    JSON.stringify(packDraft(wizard, left.draft).stored) !== JSON.stringify(packDraft(wizard, base).stored);
  const start = plan && !isResumed ? undefined : left;
  return {
    draft: start?.draft ?? base,
    base,
    options: plan?.stored.options ?? {},
    plan: plan && reopened && { id: plan.id, sheet: plan.sheet, seen: reopened.seen },
    notices: [
      ...(isResumed ? ["These are the changes that you left. They are not on the sheet yet."] : []),
      ...((start ?? reopened)?.losses ?? []),
      ...(reopened?.gains ?? []),
    ],
    keep(draft) {
      inMemory.set(key, { base: baseHash, draft });
      inStorage((storage) =>
        storage.setItem(key, JSON.stringify({ base: baseHash, draft: packDraft(wizard, draft).stored })),
      );
    },
  };
}
