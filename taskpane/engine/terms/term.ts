/**
 * A term is a small spreadsheet formula held as data. The pane evaluates it for the Review (evaluate.ts) and prints it
 * for the sheet (print.ts), so the two cannot differ. Terms never change, and are known by their identity.
 */
import { absoluteAddress, areaName, type Area, type CellValue } from "../../excel";

/** An error in a result. Unlike one read from the sheet, it has its message. */
export interface Failure {
  message: string;
}

export type Value = CellValue | Failure;
export type Grid = Value[][];
export type Operator = "+" | "-" | "*" | "/" | "^" | "&" | "=" | "<>" | "<" | ">" | "<=" | ">=";

/** Where the user's cells are. */
export interface Origin {
  sheet: string;
  area: Area;
}

export type Term =
  /** Values that were typed, or with `origin`, read from the user's sheet. */
  | { kind: "given"; cells: Grid; origin?: Origin }
  | { kind: "operation"; operator: Operator; args: [Term, Term] }
  /** A SUPPLY function. */
  | { kind: "call"; id: string; args: Term[]; isNumeric?: boolean }
  /** One of Excel's own functions: see built-ins.ts. */
  | { kind: "built-in"; name: string; args: Term[] }
  /** Columns under their headers. It has no formula, so a sheet must lay it out before referring to it. */
  | { kind: "table"; headers: string[]; args: Term[] }
  | { kind: "omitted" };

export const OMITTED: Term = { kind: "omitted" };

export function given(value: Value | Grid, origin?: Origin): Term {
  return { kind: "given", cells: Array.isArray(value) ? value : [[value]], origin };
}

export function columnOf(values: readonly Value[]): Term {
  return given(values.map((value) => [value]));
}

export function operate(left: Term | number, operator: Operator, right: Term | number): Term {
  const asTerm = (side: Term | number) => (typeof side === "number" ? given(side) : side);
  return { kind: "operation", operator, args: [asTerm(left), asTerm(right)] };
}

export function call(id: string, ...args: Term[]): Term {
  return { kind: "call", id, args: args.slice(0, args.findLastIndex((arg) => arg.kind !== "omitted") + 1) };
}

export function builtIn(name: string, ...args: Term[]): Term {
  return { kind: "built-in", name, args };
}

export function isFailure(value: unknown): value is Failure {
  return typeof value === "object" && value !== null && "message" in value;
}

export function addressOf({ sheet, area }: Origin): string {
  return absoluteAddress(sheet, area);
}

/** `Items!A1:F9`, for a person to read. */
export function showAddress({ sheet, area }: Origin): string {
  return `${sheet}!${areaName(area)}`;
}

/** Whether a term holds nothing but numbers, so that Excel's own arithmetic reads it as SUPPLY would. */
export function isNumeric(term: Term): boolean {
  if (term.kind === "given") return term.cells.every((row) => row.every((cell) => typeof cell === "number"));
  if (term.kind === "built-in") return ["FILTER", "INDEX", "SQRT"].includes(term.name) && isNumeric(term.args[0]);
  if (term.kind === "call") return term.isNumeric === true;
  return term.kind === "operation" && "+-*/^".includes(term.operator);
}

/** `term` times `factor`. Text, blanks and distributions go through SUPPLY.SCALE: Excel would misread "4.000". */
export function times(term: Term, factor: Term): Term {
  if (!isNumeric(term)) return call("SCALE", term, factor);
  return isNumeric(factor) ? operate(term, "*", factor) : call("SCALE", factor, term);
}

/** Cells that should hold numbers, as numbers. Text among them is read as every SUPPLY function reads it. */
export function asNumbers(term: Term): Term {
  return isNumeric(term) ? term : { kind: "call", id: "SCALE", args: [term, given(1)], isNumeric: true };
}

/** The term with each key of `changes` replaced. What does not depend on them keeps its identity. */
export function substitute(term: Term, changes: ReadonlyMap<Term, Term>): Term {
  const changed = changes.get(term);
  if (changed || !("args" in term)) return changed ?? term;
  const args = term.args.map((arg) => substitute(arg, changes));
  return args.every((arg, index) => arg === term.args[index]) ? term : ({ ...term, args } as Term);
}

/** The term and all its parts, each after its own parts. */
export function partsOf(term: Term): Term[] {
  return "args" in term ? [...term.args.flatMap(partsOf), term] : [term];
}
