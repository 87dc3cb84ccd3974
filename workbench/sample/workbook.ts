/** The workbook that the workbench opens with. The build calculates its sheets in this order. */
import type { WorkbookModel } from "../xlsx/model";
import { JOB_SHEETS } from "./jobs";
import { PAPER_SHEETS } from "./papers";

export const SAMPLE_WORKBOOK: WorkbookModel = {
  sheets: [...JOB_SHEETS, ...PAPER_SHEETS].map(({ model }) => model),
};
