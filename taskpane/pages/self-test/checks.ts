/** The first-run checklist. Each check has its own rows of the scratch sheet, and reads no other sheet. */
import { callFunction } from "../../../functions/runtime/client";
import {
  absoluteAddress,
  addTable,
  areaOf,
  calculate,
  calculationStatus,
  ExcelError,
  fillSheets,
  isCellError,
  readRange,
  readWorkbookFile,
  type CellValue,
  type PlanCell,
  type SheetPlan,
  pause,
} from "../../excel";
import { isSupplyFormula } from "../check/problems";
import { copyInWorker } from "../share/in-worker";

/** What a check found in place of what it expected. Its message is only ever about the scratch sheet. */
export class Mismatch extends Error {}

export interface Scratch {
  sheet: string;
  signal: AbortSignal;
}

export interface Check {
  title: string;
  /** Rejects if the check fails. It resolves to a reason if this Excel cannot be asked. */
  run(scratch: Scratch): Promise<string | void>;
}

const TERMS = [20, 720, 10, 5, 80, 240, 80, 10];
const FIELDS = "dispatch_qty,total_cost";
/** The dispatch quantity at a demand of 4,000. */
const KNOWN_QUANTITY = 182;
const ERROR = { type: "Error", basicValue: "#VALUE!" } as const;
const PATIENCE_MS = 20_000;
const POLL_MS = 200;

const hub = (demand: string) => ({ formula: `=SUPPLY.HUB_MINMAX(${demand},${TERMS},"${FIELDS}")` });
const column = (cells: PlanCell[]) => cells.map((cell) => [cell]);
const solve = (demands: number[], { signal }: Scratch) =>
  callFunction("HUB_MINMAX", [demands, ...TERMS, FIELDS], signal) as Promise<number[][]>;

export const CHECKS: readonly Check[] = [
  {
    title: "A worker solves a plan",
    async run(scratch: Scratch): Promise<void> {
      const [[quantity]] = await solve([4000], scratch).catch(({ message }: Error) => mismatch(message));
      if (Math.round(quantity) !== KNOWN_QUANTITY) mismatch(`Expected ${KNOWN_QUANTITY}, but found ${quantity}.`);
    },
  },
  {
    title: "Text stays text",
    async run(scratch: Scratch): Promise<void> {
      const texts = ["00123", "=1+1", "1-2"].map((text) => [text]);
      await fill(scratch, { blocks: [{ at: "A3", rows: texts }] });
      await expectCells(scratch, "A3:A5", texts);
    },
  },
  {
    title: "A formula spills",
    async run(scratch: Scratch): Promise<void> {
      await fill(scratch, { blocks: [{ at: "A7", rows: [[4000, null, hub("A7:A9")], [6500], [1800]] }] });
      await expectCells(scratch, "C7#", await solve([4000, 6500, 1800], scratch));
      const [[formula]] = (await read(scratch, "C7")).formulas;
      if (!isSupplyFormula(formula)) mismatch(`The formula was read back as ${formula}.`);
    },
  },
  {
    title: "It follows a changed input",
    async run(scratch: Scratch): Promise<void> {
      await fill(scratch, { blocks: [{ at: "A7", rows: [[9000]] }] });
      await expectCells(scratch, "C7#", await solve([9000, 6500, 1800], scratch));
    },
  },
  {
    title: "A blank row stays blank",
    async run(scratch: Scratch): Promise<void> {
      await fill(scratch, { blocks: [{ at: "A11", rows: [[4000, null, hub("A11:A13")], [null], [1800]] }] });
      const [first, last] = await solve([4000, 1800], scratch);
      await expectCells(scratch, "C11#", [first, ["", ""], last]);
    },
  },
  {
    title: "An error spoils only its own row",
    async run(scratch: Scratch): Promise<void> {
      const rows = [[4000, null, hub("A15:A17")], ["tbd"], [{ formula: "=1/0" }]];
      await fill(scratch, { blocks: [{ at: "A15", rows }] });
      await expectCells(scratch, "C15#", [...(await solve([4000], scratch)), [ERROR, ERROR], [ERROR, ERROR]]);
    },
  },
  {
    title: "A formula and the pane read a table",
    async run(scratch: Scratch): Promise<void> {
      await fill(scratch, { blocks: [{ at: "A19", rows: column(["Demand", 2500, 7000]) }] });
      const demand = `${await addTable(scratch.sheet, "A19:A21")}[Demand]`;
      await fill(scratch, { blocks: [{ at: "C20", rows: [[hub(demand)]] }] });
      await expectCells(scratch, "C20#", await solve([2500, 7000], scratch));
      if (String((await readRange(demand)).values) !== "2500,7000") mismatch("The pane read other cells.");
    },
  },
  {
    title: "A chart is added",
    run: (scratch) =>
      fill(scratch, {
        charts: [
          { type: "scatter", title: "Cost", range: "F3:L16", series: [{ name: "Cost", x: "A7:A9", values: "D7:D9" }] },
        ],
      }),
  },
  {
    title: "Printing is set up",
    run: (scratch) => fill(scratch, { print: { orientation: "landscape", titleRows: "1:1", area: "A1:L21" } }),
  },
  {
    title: "A shared copy is made",
    async run({ sheet, signal }: Scratch): Promise<string | void> {
      try {
        // The copy is of the whole workbook. It is neither opened nor kept.
        const { frozen, frozenCount } = await copyInWorker(await readWorkbookFile(), signal);
        const isListed = frozen.some((formula) => formula.sheet === sheet && formula.place === "C7:D9");
        if (!isListed && frozenCount === frozen.length) mismatch("The formula in C7 was not frozen with its spill.");
        return undefined;
      } catch (error) {
        if (error instanceof ExcelError && error.reason === "unavailable") return error.message;
        throw error;
      }
    },
  },
];

function mismatch(message: string): never {
  throw new Mismatch(message);
}

async function fill({ sheet }: Scratch, plan: Partial<SheetPlan>): Promise<void> {
  const refused = await fillSheets([{ blocks: [], ...plan, name: sheet }]);
  if (refused.length > 0) mismatch(refused.join(" "));
}

function read({ sheet }: Scratch, cells: string): ReturnType<typeof readRange> {
  return readRange(absoluteAddress(sheet, areaOf(cells.replace("#", ""))) + (cells.endsWith("#") ? "#" : ""));
}

/** Waits until the cells hold these values, to ten digits. */
async function expectCells(scratch: Scratch, cells: string, expected: CellValue[][]): Promise<void> {
  const show = (rows: CellValue[][]) =>
    JSON.stringify(rows, (_, cell) =>
      isCellError(cell) ? cell.basicValue : typeof cell === "number" ? Number(cell.toPrecision(10)) : cell,
    );
  const { isManual } = await calculationStatus();
  for (const deadline = performance.now() + PATIENCE_MS; ; await pause(POLL_MS)) {
    scratch.signal.throwIfAborted();
    if (isManual) await calculate(scratch.sheet);
    const found = show((await read(scratch, cells)).values);
    if (found === show(expected)) return;
    if (performance.now() > deadline) mismatch(`Expected ${show(expected)} in ${cells}, but found ${found}.`);
  }
}
