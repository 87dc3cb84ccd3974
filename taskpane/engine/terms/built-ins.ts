/** As much of Excel's own arithmetic as the inserted sheets use, and as planners often write inside an argument. */
import type { Failure, Grid, Operator, Value } from "./term";

type Plain = Exclude<Value, object>;

/** Applies `combine` cell by cell. As in Excel, a single row or column stretches to fit. */
function cellwise(grids: Grid[], combine: (...values: Value[]) => Value): Grid {
  const height = Math.max(...grids.map((grid) => grid.length));
  const width = Math.max(...grids.map((grid) => grid[0].length));
  // Plain loops that make no array for a cell, since millions of cells may pass through here on the pane's own thread.
  const values: Value[] = new Array(grids.length);
  const result: Grid = new Array(height);
  for (let row = 0; row < height; row++) {
    const rows = grids.map((grid) => grid[grid.length === 1 ? 0 : row] ?? []);
    result[row] = new Array(width);
    for (let column = 0; column < width; column++) {
      for (let at = 0; at < rows.length; at++) values[at] = rows[at][rows[at].length === 1 ? 0 : column] ?? UNEQUAL;
      result[row][column] = combine(...values);
    }
  }
  return result;
}

const fail = (message: string): Failure => ({ message });
const UNEQUAL = fail("The ranges differ in size.");
const isError = (value: Value) => typeof value === "object";

/** Text with a thousands mark or a decimal comma is refused, because what Excel makes of it depends on its country. */
function toNumber(value: Value): number | Exclude<Value, Plain> {
  if (typeof value === "object") return value;
  return Number.isFinite(Number(value)) ? Number(value) : fail(`"${value}" is text, where a number is needed.`);
}

/** For a function of one or two numbers. */
function numeric(compute: (first: number, second: number) => number): (...grids: Grid[]) => Grid {
  return (...grids) =>
    cellwise(grids, (first, second = 0) => {
      const a = toNumber(first);
      const b = toNumber(second);
      if (typeof a !== "number" || typeof b !== "number") return typeof a === "number" ? b : a;
      const result = compute(a, b);
      return Number.isFinite(result) ? result : fail("The arithmetic has no result.");
    });
}

/** Numbers come before text. */
function order(left: Plain, right: Plain): number {
  if (typeof left !== typeof right) return typeof left === "number" ? -1 : 1;
  return left === right ? 0 : left < right ? -1 : 1;
}

/** Excel compares text whatever its case. */
const inLowerCase = (value: Value) => (typeof value === "string" ? value.toLowerCase() : value);

function plain(compute: (left: Plain, right: Plain) => Value): (...grids: Grid[]) => Grid {
  return (...grids) =>
    cellwise(grids, (a, b) => (typeof a === "object" ? a : typeof b === "object" ? b : compute(a, b)));
}

function comparison(holds: (sign: number) => boolean): (...grids: Grid[]) => Grid {
  const compare = plain((a, b) => holds(order(a, b)));
  return (...grids) => compare(...grids.map((grid) => grid.map((row) => row.map(inLowerCase))));
}

function summary(compute: (numbers: number[]) => number): (...grids: Grid[]) => Grid {
  return (...grids) => {
    const values = grids.flat(2);
    const result = values.find(isError) ?? compute(values.filter((value) => typeof value === "number"));
    return [[typeof result === "number" && !Number.isFinite(result) ? fail("There are too few numbers.") : result]];
  };
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

function sampleDeviation(numbers: number[]): number {
  const mean = sum(numbers) / numbers.length;
  return Math.sqrt(sum(numbers.map((number) => (number - mean) ** 2)) / (numbers.length - 1));
}

export const OPERATORS: Record<Operator, (left: Grid, right: Grid) => Grid> = {
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => a / b),
  "^": numeric((a, b) => a ** b),
  "&": plain((a, b) => [a, b].map((v) => (typeof v === "number" ? Number(v.toPrecision(15)) : v)).join("")),
  "=": comparison((sign) => sign === 0),
  "<>": comparison((sign) => sign !== 0),
  "<": comparison((sign) => sign < 0),
  ">": comparison((sign) => sign > 0),
  "<=": comparison((sign) => sign <= 0),
  ">=": comparison((sign) => sign >= 0),
};

const NOT_FOUND: Grid = [[fail("The value looked for is not in the range.")]];

/** A position of 0 is the whole row or column. Given one position, a single row is counted across. */
function index(grid: Grid, positions: Grid, second?: Grid): Grid {
  if (positions.length > 1) return positions.map(([row]) => [isError(row) ? row : index(grid, [[row]], second)[0][0]]);
  const [[first]] = positions;
  if (grid.length === 1 && grid[0].length === 1 && isError(grid[0][0])) return grid;
  const [row, column] = (second ? [first, second[0][0]] : grid.length === 1 ? [0, first] : [first, 0]).map(Number);
  if (!(row >= 0 && row <= grid.length && column >= 0 && column <= grid[0].length)) return NOT_FOUND;
  const rows = row === 0 ? grid : grid.slice(row - 1, row);
  return column === 0 ? rows : rows.map((cells) => cells.slice(column - 1, column));
}

/** For each value, what stands in `results` where `keys` has it. Only exact matches are offered. */
function lookUp(values: Grid, keys: Value[], results: Value[], missing = NOT_FOUND[0][0]): Grid {
  const firstAt = new Map(keys.map((key, at) => [inLowerCase(key), at] as const).reverse());
  return cellwise([values], (value) =>
    isError(value) ? value : (results[firstAt.get(inLowerCase(value)) ?? -1] ?? missing),
  );
}

function positionsOf(values: Grid, keys: Grid): Grid {
  const list = keys.flat();
  return lookUp(
    values,
    list,
    list.map((_, at) => at + 1),
  );
}

/** Lowest first, with errors last. Rows that tie keep their order. */
function sorted(grid: Grid, column: number): Grid {
  return grid.toSorted(({ [column]: a = "" }, { [column]: b = "" }) =>
    isError(a) || isError(b)
      ? Number(isError(a)) - Number(isError(b))
      : order(inLowerCase(a) as Plain, inLowerCase(b) as Plain),
  );
}

function distinctRows(grid: Grid): Grid {
  const seen = new Set<string>();
  return grid.filter((row) => seen.size < seen.add(JSON.stringify(row).toLowerCase()).size);
}

const NOT_OFFERED: Grid = [[fail("This use of the function cannot be worked out here.")]];
const NOT_EXACT: Grid = [[fail("Only an exact lookup can be worked out here.")]];

export const BUILT_INS: Record<string, ((...args: Grid[]) => Grid) | undefined> = {
  IF: (test, then, otherwise = [[false]]) =>
    cellwise([test, then, otherwise], (holds, a, b) => (isError(holds) ? holds : holds ? a : b)),
  IFERROR: (tried, fallback) => cellwise([tried, fallback], (value, other) => (isError(value) ? other : value)),
  FILTER: (grid, keep) => {
    const rows = grid.filter((_, row) => keep[row]?.[0] && !isError(keep[row][0]));
    return rows.length > 0 ? rows : NOT_FOUND;
  },
  INDEX: index,
  VLOOKUP: (values, table, [[column]], nearest) =>
    nearest && !nearest[0][0]
      ? lookUp(
          values,
          table.map(([key]) => key),
          table.map((row) => row[Number(column) - 1]),
        )
      : NOT_EXACT,
  XLOOKUP: (values, keys, results, missing, ...modes) =>
    modes.some(([[mode]]) => mode) || keys.flat().length !== results.flat().length
      ? NOT_EXACT
      : lookUp(values, keys.flat(), results.flat(), missing?.[0][0]),
  MATCH: (values, keys, type) => (type?.[0][0] === 0 ? positionsOf(values, keys) : NOT_EXACT),
  XMATCH: (values, keys, ...modes) => (modes.some(([[mode]]) => mode) ? NOT_EXACT : positionsOf(values, keys)),
  SUBSTITUTE: (...grids) =>
    cellwise(grids, (...values) => {
      const [text, old, fresh] = values.map(String);
      return values.find(isError) ?? (old ? text.replaceAll(old, () => fresh) : text);
    }),
  SORT: (grid, [[column]] = [[1]], ...others) => (others.length > 0 ? NOT_OFFERED : sorted(grid, Number(column) - 1)),
  UNIQUE: (grid, ...others) => (others.length > 0 ? NOT_OFFERED : distinctRows(grid)),
  MMULT: (left, right) =>
    left.map((row) =>
      right[0].map((_, column) =>
        row.reduce<number>((total, cell, at) => total + Number(cell) * Number(right[at][column]), 0),
      ),
    ),
  TRIM: (grid) => cellwise([grid], (value) => (isError(value) ? value : String(value).replace(/ +/g, " ").trim())),
  ISNUMBER: (grid) => cellwise([grid], (value) => typeof value === "number"),
  ISERROR: (grid) => cellwise([grid], isError),
  ROWS: (grid) => [[grid.length]],
  COUNT: (...grids) => [[grids.flat(2).filter((value) => typeof value === "number").length]],
  SEQUENCE: ([[count]]) => Array.from({ length: Number(count) }, (_, row) => [row + 1]),
  TRANSPOSE: (grid) => grid[0].map((_, column) => grid.map((row) => row[column])),
  SUM: summary(sum),
  AVERAGE: summary((numbers) => sum(numbers) / numbers.length),
  MIN: summary((numbers) => numbers.reduce((least, number) => Math.min(least, number), numbers[0] ?? 0)),
  MAX: summary((numbers) => numbers.reduce((most, number) => Math.max(most, number), numbers[0] ?? 0)),
  STDEV: summary(sampleDeviation),
  "STDEV.S": summary(sampleDeviation),
  SQRT: numeric(Math.sqrt),
  ABS: numeric(Math.abs),
  ROUND: numeric((value, digits) => (Math.sign(value) * Math.round(Math.abs(value) * 10 ** digits)) / 10 ** digits),
};
