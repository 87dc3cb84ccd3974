import * as functions from "../../functions";

/** Calls a function by its id, as a formula would: an argument may itself be `{ call, args }`. */
export async function evaluate({ call, args }) {
  const values = [];
  for (const arg of args) values.push(arg?.call ? await evaluate(arg) : arg);
  return functions[call](...values);
}

/** The rows of a report as objects, keyed by field name. */
export function records([header, ...rows]) {
  const names = header.map((title) => title.toLowerCase().replaceAll(" ", "_"));
  return rows.map((row) => Object.fromEntries(row.map((cell, at) => [names[at], cell])));
}

export const column = (...cells) => cells.map((cell) => [cell]);

/** Passes if two numbers agree to a fraction of their size. */
export function expectClose(actual, expected, tolerance = 1e-9) {
  expect(actual).toBeGreaterThanOrEqual(expected - tolerance * Math.abs(expected));
  expect(actual).toBeLessThanOrEqual(expected + tolerance * Math.abs(expected));
}

/** A range from lines such as "Fan|40|0.5". What looks like a number is one, and short lines are padded with blanks. */
export function rangeOf(...lines: string[]): any[][] {
  const rows = lines.map((line) =>
    line.split("|").map((cell) => (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell)),
  );
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill("")]);
}

/** A range as desktop Excel delivers it, with 0 for each blank. */
export const withZeros = (range: any[][]): any[][] => range.map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
