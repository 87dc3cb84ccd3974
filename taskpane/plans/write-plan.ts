/** Puts a plan on new sheets or on those that it has, and stores what it takes to open it again. */
import { study as studyOf, type Study } from "../engine/answer/study";
import type { Analysis } from "../engine/description";
import type { Draft } from "../engine/draft/draft";
import { planMistakes, resolve } from "../engine/problem/resolve";
import { wizardFor } from "../engine/draft/ways";
import { bestChart } from "../engine/sheet/chart";
import { planSheets, valueSheets, type Layout } from "../engine/sheet/plan-sheet";
import type { SheetOptions } from "../engine/sheet/setting";
import { Wording } from "../engine/sheet/wording";
import type { Evaluate } from "../engine/terms/evaluate";
import { preview } from "../engine/terms/preview";
import { showAddress } from "../engine/terms/term";
import {
  areaName,
  calculateIfManual,
  fillSheets,
  freeSheetName,
  listTables,
  sheetNames,
  withNewSheets,
} from "../excel";
import { messageOf } from "../ui/use-task";
import { sourceCurrency } from "./currency";
import { watchEnds } from "./ends";
import { fieldsOf } from "./fields";
import { reopen, type Reopened } from "./read-plan";
import { recordOf } from "./record";
import { survey } from "./rewrite";
import { tooLargeForFormulas } from "./size";
import { findPlan, forgetDeletedPlans, listSheetsOf, newPlanId, savePlan, type Plan } from "./store";
import { packDraft } from "./stored-draft";

export interface Order {
  readonly study: Study;
  readonly draft: Draft;
  readonly options: SheetOptions;
  /** The plan to write again, and what its yellow cells held when the draft was read from them. */
  readonly replaces?: { readonly id: string; readonly seen: Reopened["seen"] };
  readonly answer?: Answer;
}

/** What the user said to the conflicts: those that they accept, or to leave the plan as it is and make another. */
export type Answer = readonly string[] | "new sheet";

/** Either the plan is written, or nothing is changed and the user must be asked. */
export type Outcome = { readonly said: string; readonly isWhole: boolean } | { readonly conflicts: readonly string[] };

const MANUAL = {
  automatic: [],
  calculated: "Calculation is set to manual, so press F9 after you change an input.",
  unfinished: "Calculation is set to manual, and the sheet is not calculated yet. Press F9 until its red line goes.",
};

async function prepare({ study, draft, options }: Order, old: Plan | undefined, evaluate: Evaluate) {
  const [taken, tables, madeAt] = [await sheetNames(), await listTables(), new Date()];
  const name = old?.sheet ?? freeSheetName(options.name.trim() || study.wizard.title, taken);
  const [units, currency] = [options.units.trim() || undefined, await sourceCurrency(study.problem)];
  const [answer] = study.answers;
  const chart = answer && (await bestChart(answer, new Wording(units, currency), evaluate));
  const packed = packDraft(study.wizard, draft);
  const { ends, edges, leftOut } = await watchEnds(packed.stored, study.problem, tables);
  const setting = { name, units, currency, chart, taken, tables, edges, madeAt, listSheets: old && listSheetsOf(old) };
  const layout = options.asValues ? await valueSheets(study, setting, evaluate) : planSheets(study, setting);
  const fields = fieldsOf(study.problem, draft, layout.typed);
  return {
    layout,
    fields,
    taken,
    leftOut,
    ...recordOf({ wizard: study.wizard, options, madeAt, packed, ends, layout, fields }),
  };
}

let lastWrite: Promise<unknown> = Promise.resolve();

/** The signal stops it only until the first cell is changed. It then goes on even if its page is left, so the next waits. */
export function writePlan(
  order: Order,
  signal = new AbortController().signal,
  evaluate = preview(signal),
): Promise<Outcome> {
  const outcome = lastWrite.then(() => write(order, signal, evaluate));
  lastWrite = outcome.catch(() => undefined);
  return outcome;
}

async function write(order: Order, signal: AbortSignal, evaluate: Evaluate): Promise<Outcome> {
  const { answer = [] } = order;
  const replaces = answer === "new sheet" ? undefined : order.replaces;
  const old = replaces && (await findPlan(replaces.id));
  const { layout, fields, taken, leftOut, stored, anchors } = await prepare(order, old, evaluate);
  const room = old && (await survey(old, layout, fields, replaces.seen, evaluate));
  if (room?.conflicts.some((conflict) => !answer.includes(conflict))) return { conflicts: room.conflicts };
  signal.throwIfAborted();

  const id = old?.id ?? newPlanId();
  const sheets = [layout.main, ...layout.lists.values()];
  const names = sheets.map(({ name }) => name);
  const remarks = await withNewSheets(
    names.filter((name) => !taken.includes(name)),
    async () => {
      // Should Excel refuse half-way, the next Refresh must find the inputs in the settings, and not in emptied cells.
      await room?.clear(() => savePlan(id, { ...stored, fields: [], isUnfinished: true }, anchors));
      return fillSheets(sheets);
    },
  );
  await savePlan(id, stored, anchors).catch((error) =>
    remarks.push(`Excel did not store the plan's settings, so it cannot be edited. ${messageOf(error)}`),
  );
  // What is left over does no harm.
  await Promise.allSettled([room?.tidy()])
    .then(forgetDeletedPlans)
    .catch(() => undefined);
  const calculation = await calculateIfManual(names, { sheet: names[0], cell: areaName(layout.check) });
  const unread = leftOut.map((row) => `It does not read ${showAddress(row)}, right below the cells that you chose.`);
  const said = [whereIs(layout, old !== undefined), unread, remarks, MANUAL[calculation]].flat().join(" ");
  return { said, isWhole: remarks.length === 0 && calculation !== "unfinished" };
}

function whereIs({ main, lists }: Layout, isUpdate: boolean): string {
  if (isUpdate) return `The plan on the sheet "${main.name}" is up to date.`;
  const names = new Intl.ListFormat("en-GB").format([...lists.values()].map(({ name }) => `"${name}"`));
  return `The plan is on the sheet "${main.name}"${names && `, and its ${lists.size > 1 ? "lists" : "list"} on ${names}`}.`;
}

/** Works a plan out again from what its sheet and its ranges hold now, with any rows that those have gained. */
export async function refreshPlan(id: string, signal: AbortSignal, answer?: Answer): Promise<Outcome> {
  const plan = await findPlan(id);
  const { draft, losses, gains, seen } = await reopen(plan, signal);
  const wizard = wizardFor(plan.wizard, draft);
  const problem = resolve(wizard, draft);
  const [fault] = [...losses, ...Object.values(planMistakes(wizard, problem))];
  if (fault) throw new Error(`The plan was not refreshed. ${fault}`);
  const options = { ...plan.stored.options, name: plan.sheet };
  const evaluate = preview(signal);
  const study = await studyOf(wizard, draft, problem, options.withWhatIf, evaluate);
  const tooLarge = options.asValues ? undefined : await tooLargeForFormulas(study, evaluate);
  const outcome = await writePlan({ study, draft, options, replaces: { id, seen }, answer }, signal, evaluate);
  if ("conflicts" in outcome) return outcome;
  const remarks = [
    ...extrasLeftOut(study, draft).map(({ title }) => `Left out, for a mistake that Edit shows: ${title}.`),
    ...(tooLarge ? [`${tooLarge} Edit the plan to insert it as values.`] : []),
  ];
  return { said: [...gains, outcome.said, ...remarks].join(" "), isWhole: outcome.isWhole && remarks.length === 0 };
}

/** The extras that are turned on, and have no answer. */
export function extrasLeftOut({ wizard, list, answers }: Study, { extras }: Draft): Analysis[] {
  return (wizard.extras ?? []).filter(
    (extra) =>
      extras.includes(extra.name) &&
      !list?.extras.includes(extra) &&
      !answers.some(({ outline }) => outline.analysis === extra),
  );
}
