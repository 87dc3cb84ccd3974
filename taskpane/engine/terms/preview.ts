import { callFunction } from "../../../functions/runtime/client";
import { evaluator, type Evaluate } from "./evaluate";
import { searchingOnce } from "./search-once";
import { shareCalls } from "./shared-calls";

const solverFor = shareCalls(callFunction);

/** Works terms out through the same workers as the cells, until the signal stops it. */
export function preview(signal: AbortSignal): Evaluate {
  return evaluator(searchingOnce(solverFor(signal)), signal);
}
