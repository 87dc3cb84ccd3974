import { version } from "../../../package.json";
import {
  addScratchSheet,
  calculationStatus,
  describeExcel,
  ExcelError,
  type ScratchSheet,
  type SheetPlan,
} from "../../excel";
import { CHECKS, Mismatch } from "./checks";

export interface Outcome {
  title: string;
  verdict: "passed" | "FAILED" | "skipped";
  detail?: string;
}

export interface SelfTest {
  outcomes: Outcome[];
  /** Plain text for a bug report. It holds nothing of the user's workbook. */
  report: string;
}

const SCRATCH: SheetPlan = {
  name: "Supply Planner self-test",
  blocks: [{ at: "A1", rows: [["The self-test will remove this sheet. If it has ended, you can delete it."]] }],
};

/** Runs every check on a new sheet, which is removed again however it ends. */
export async function selfTest(signal: AbortSignal, report: (done: number) => void): Promise<SelfTest> {
  const outcomes: Outcome[] = [];
  const about = { "Supply Planner": version, ...describeExcel(), Browser: navigator.userAgent, Calculation: "unknown" };

  async function attempt(title: string, step: () => Promise<string | void>): Promise<void> {
    try {
      const reason = await step();
      outcomes.push(reason ? { title, verdict: "skipped", detail: reason } : { title, verdict: "passed" });
    } catch (error) {
      outcomes.push({ title, verdict: "FAILED", detail: withoutUserData(error) });
    }
  }

  let scratch: ScratchSheet | undefined;
  await attempt("A scratch sheet is added", async () => {
    about.Calculation = (await calculationStatus()).isManual ? "manual" : "automatic";
    scratch = await addScratchSheet(SCRATCH);
  });
  if (scratch) {
    const { name: sheet, remove } = scratch;
    for (const [done, { title, run }] of CHECKS.entries()) {
      if (signal.aborted) break;
      report(done / CHECKS.length);
      await attempt(title, () => run({ sheet, signal }));
    }
    await attempt("The scratch sheet is removed", remove);
  }
  const lines = [
    ...Object.entries(about).map(([name, value]) => `${name}: ${value}`),
    "",
    ...outcomes.map(({ title, verdict, detail }) => `${verdict}: ${title}.${detail ? ` ${detail}` : ""}`),
  ];
  return { outcomes, report: lines.join("\n") };
}

/** Any message but our own fixed ones may name a sheet or quote a cell, so only its code is given. */
function withoutUserData(error: unknown): string {
  if (error instanceof Mismatch) return error.message;
  if (!(error instanceof ExcelError)) return `(${error instanceof Error ? error.name : "unknown error"})`;
  if (["editing", "protected", "unavailable"].includes(error.reason)) return error.message;
  const { code = error.reason, debugInfo } = (error.cause ?? {}) as Partial<OfficeExtension.Error>;
  return `(${code}${debugInfo?.errorLocation ? ` in ${debugInfo.errorLocation}` : ""})`;
}
