import type { Area } from "../../workbook/address";

/** Why Excel could not do what the pane asked. */
export type Refusal = "editing" | "protected" | "selection" | "reference" | "too-large" | "unavailable" | "other";

/** The only error that this folder rejects with. Its message is written for the user. */
export class ExcelError extends Error {
  override readonly name = "ExcelError";

  constructor(
    readonly reason: Refusal,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const TOO_LARGE = "That is more than Excel can pass to an add-in at once. Try fewer cells.";

/** By the codes of `Excel.ErrorCodes`. */
const REFUSALS: Record<string, [Refusal, string] | undefined> = {
  InvalidOperationInCellEditMode: [
    "editing",
    "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  ],
  AccessDenied: ["protected", "The workbook or sheet is protected. Unprotect it on the Review tab, then try again."],
  InvalidSelection: ["selection", "Select one block of cells, then try again."],
  RequestPayloadSizeLimitExceeded: ["too-large", TOO_LARGE],
  ResponsePayloadSizeLimitExceeded: ["too-large", TOO_LARGE],
};

/** The error for one of the codes above, for a refusal that we foresee. */
export function refusal(code: string, cause?: unknown): ExcelError {
  const detail = cause instanceof Error ? cause.message : code;
  const [reason, message] = REFUSALS[code] ?? ["other", `Excel could not do that: ${detail}`];
  return new ExcelError(reason, message, { cause });
}

export function explain(error: unknown): ExcelError {
  if (error instanceof ExcelError) return error;
  return refusal((error as { code?: string } | undefined)?.code ?? "GeneralException", error);
}

/** `Excel.run`, with failures put in the user's words. */
export async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  if (typeof Excel === "undefined") throw new ExcelError("unavailable", "Open this pane in Excel to use the workbook.");
  try {
    return await Excel.run(batch);
  } catch (error) {
    throw explain(error);
  }
}

/** One request about a sheet. */
export function onSheet(name: string, step: (sheet: Excel.Worksheet) => void | Promise<void>): Promise<void> {
  return run(async (context) => {
    await step(context.workbook.worksheets.getItem(name));
    await context.sync();
  });
}

/** One request after another, for work that is too large for a single one. */
export async function inTurn<Part, Result>(parts: Part[], request: (part: Part) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (const part of parts) results.push(await request(part));
  return results;
}

export function inGroups<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

export function rangeAt(sheet: Excel.Worksheet, { row, column, rowCount, columnCount }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rowCount, columnCount);
}
