import type { Addin, FunctionMetadata } from "../addin";
import type { Caller } from "../grid/addin-functions";
import type { Calculation } from "../grid/calculation";
import { BUSY, isError, type Value } from "../grid/cell-data";
import type { Grid } from "../grid/grid";
import { cellRange, type Sheet } from "../grid/sheet";
import { serializeRangeWithSheet } from "../libraries";
import type { Switches } from "../switches";
import { resultCells, type Report, type ResultCell } from "./call-results";
import { linkedEntity, linkedText } from "./linked-types";
import { profileOf } from "./profiles";

/** Sends Office.js one message about custom functions. */
export type Send = (type: number, message: unknown) => void;

const INVOKE = 1000;
const CANCEL = 1001;
const CANCELABLE = 1;
const ACCEPTS_ERRORS = 4;

interface Call {
  id: number;
  metadata: FunctionMetadata;
  args: unknown[];
  caller: Caller;
  /** Whether its cell asked for it when last calculated, and whether it has in the pass under way. */
  wanted: boolean;
  asked: boolean;
  sent: boolean;
  result?: ResultCell[][];
  /** What its cell shows until then, in place of #BUSY!. */
  oldResult?: ResultCell[][];
}

const cellKey = ({ sheetId, row, column }: Caller) => `${sheetId} ${row} ${column}`;

/**
 * The calls of custom functions. A call is known by its cell, its function and its arguments, so an answer can only
 * ever show for the arguments that it was given. Once a calculation settles, the calls that it asked for are sent,
 * and those that it no longer asks for are cancelled.
 */
export class Calls {
  /** For tests. */
  readonly counts = { sent: 0, answered: 0, cancelled: 0 };
  private readonly byCell = new Map<string, Map<string, Call>>();
  private readonly unanswered = new Map<number, Call>();
  private lastId = 0;
  private send?: Send;

  constructor(
    private readonly grid: Grid,
    private readonly calculation: Calculation,
    private readonly addin: Addin,
    private readonly switches: Switches,
  ) {
    calculation.listen({
      passStarted: () => this.forEach((call) => (call.asked = false)),
      passEnded: (wasCalculated) =>
        this.forEach((call) => {
          const { sheetId, row, column } = call.caller;
          if (call.asked || wasCalculated(sheetId, row, column)) call.wanted = call.asked;
        }),
      formulaEntered: (sheetId, row, column) => this.drop(cellKey({ sheetId, row, column }), () => true),
      settled: () => this.dispatch(),
    });
  }

  get waiting(): number {
    return this.unanswered.size;
  }

  /** The add-in is ready for calls. If it has been reloaded, it is sent again those that it had not answered. */
  connect(send: Send): void {
    this.send = send;
    this.unanswered.forEach((call) => (call.sent = false));
    this.calculation.request();
  }

  /** The add-in's page has gone, and its workbook with it. */
  disconnect(): void {
    this.send = undefined;
    this.byCell.clear();
    this.unanswered.clear();
    Object.assign(this.counts, { sent: 0, answered: 0, cancelled: 0 });
  }

  evaluate(metadata: FunctionMetadata, given: (Value[][] | null)[], caller: Caller): ResultCell[][] {
    const errors = given.flatMap((cells) => cells?.flatMap((row) => row.filter(isError)) ?? []);
    if (errors.some(({ error }) => error === BUSY)) return [[{ error: BUSY }]];
    if (errors.length > 0 && !this.addin.acceptsErrors) return [[errors[0]]];

    const { blank } = profileOf(this.switches);
    const passed = (value: Value) => {
      if (value === null) return blank;
      const linked = linkedText(value);
      if (linked !== undefined) return linkedEntity(linked);
      return isError(value) ? { type: "CustomFunctionError", code: value.error } : value;
    };
    const args = metadata.parameters.map((_, at) => given[at]?.map((row) => row.map(passed)) ?? null);
    const calls = this.byCell.get(cellKey(caller)) ?? new Map<string, Call>();
    this.byCell.set(cellKey(caller), calls);

    const key = JSON.stringify([metadata.id, given.length, args]);
    let call = calls.get(key);
    if (!call) {
      call = {
        id: ++this.lastId,
        metadata,
        args,
        caller,
        wanted: true,
        asked: true,
        sent: false,
        result: miscount(metadata, given.length),
      };
      const before = [...calls.values()].findLast((other) => other.metadata === metadata);
      if (this.switches.oldValues) call.oldResult = before?.result ?? before?.oldResult;
      calls.set(key, call);
      if (!call.result) this.unanswered.set(call.id, call);
    }
    call.asked = true;
    return call.result ?? call.oldResult ?? [[{ error: BUSY }]];
  }

  /** Answers to cancelled calls are ignored. */
  receive(reports: Report[]): void {
    for (const report of reports) {
      const call = this.unanswered.get(report[0]);
      if (!call) continue;
      const { caller } = call;
      this.unanswered.delete(call.id);
      this.counts.answered++;
      call.result = resultCells(report);
      const last = cellRange(caller.row + call.result.length - 1, caller.column + call.result[0].length - 1);
      this.grid.sheet(caller.sheetId)?.growTo(last);
      this.calculation.request([{ sheetId: caller.sheetId, range: cellRange(caller.row, caller.column) }]);
    }
  }

  /** The message behind the error that a cell shows, where a custom function gave one. */
  message(sheet: Sheet, row: number, column: number): string | undefined {
    const shown = sheet.value(row, column);
    if (!isError(shown)) return undefined;
    const { startRow, startColumn } = sheet.spillOver(row, column) ?? cellRange(row, column);
    const calls = this.byCell.get(cellKey({ sheetId: sheet.id, row: startRow, column: startColumn }));
    // Of nested calls, the outermost is the last to be asked for.
    return [...(calls?.values() ?? [])]
      .map(({ result }) => result?.[row - startRow]?.[column - startColumn])
      .filter((cell) => typeof cell === "object")
      .findLast(({ error, message }) => error === shown.error && message)?.message;
  }

  private forEach(visit: (call: Call) => void): void {
    this.byCell.forEach((calls) => calls.forEach(visit));
  }

  private dispatch(): void {
    for (const key of this.byCell.keys()) this.drop(key, (call) => !call.wanted);
    for (const call of this.unanswered.values()) {
      if (call.sent || !this.send) continue;
      const { caller } = call;
      const sheetName = this.grid.sheet(caller.sheetId)?.name ?? "";
      const address = serializeRangeWithSheet(sheetName, cellRange(caller.row, caller.column));
      const flags =
        (call.metadata.options?.cancelable ? CANCELABLE : 0) | (this.addin.acceptsErrors ? ACCEPTS_ERRORS : 0);
      call.sent = true;
      this.counts.sent++;
      this.send(INVOKE, [call.id, call.metadata.id, call.args, address, flags]);
    }
  }

  private drop(cell: string, isOver: (call: Call) => boolean): void {
    const calls = this.byCell.get(cell);
    for (const [key, call] of calls ?? []) {
      if (!isOver(call)) continue;
      calls?.delete(key);
      if (!this.unanswered.delete(call.id) || !call.sent) continue;
      this.counts.cancelled++;
      if (call.metadata.options?.cancelable) this.send?.(CANCEL, { invocationId: call.id });
    }
    if (calls?.size === 0) this.byCell.delete(cell);
  }
}

/** Excel does not let such a formula be entered. The workbench does, and says what is wrong with it. */
function miscount({ name, parameters }: FunctionMetadata, count: number): ResultCell[][] | undefined {
  const least = parameters.findLastIndex(({ optional }) => !optional) + 1;
  if (count >= least && count <= parameters.length) return undefined;
  const needed = count < least ? `at least ${least}` : `at most ${parameters.length}`;
  return [[{ error: "#N/A", message: `${name} takes ${needed} arguments, but has ${count}.` }]];
}
