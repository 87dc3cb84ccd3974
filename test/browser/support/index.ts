/**
 * The harness of the browser tests. They run what `npm run build` last built.
 *
 *     const open = useWorkbench();
 *     test("…", async () => {
 *       const bench = await open({ blanks: "null" });
 *       await bench.type("A1", "=SUPPLY.FREIGHT_COST(…)");
 *       await bench.calm();
 *       expect(await bench.value("A1")).toBe(…);
 *     });
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { serveWorkbench, type WorkbenchServer } from "../../../scripts/workbench-server";
import { launchBrowser } from "./browser";
import { Workbench, type OpenOptions } from "./workbench";

export { Workbench, type Cell, type OpenOptions } from "./workbench";

const root = join(__dirname, "..", "..", "..");

interface Options {
  /** Gives the folder of another built add-in than dist/. */
  addin?: () => string;
  /** Keeps workbenches open to the end of the file, for tests that share one. Opening takes a second or two. */
  keepOpen?: boolean;
}

/** Starts a server and a browser for this test file. A test fails if a workbench that is open had any problem. */
export function useWorkbench({ addin, keepOpen }: Options = {}): (options?: OpenOptions) => Promise<Workbench> {
  let server: WorkbenchServer;
  let browser: Browser;
  const opened: Workbench[] = [];

  beforeAll(async () => {
    const isBuilt = ["dist/taskpane.html", "build/workbench/index.html"].every((file) => existsSync(join(root, file)));
    if (!isBuilt) throw new Error('The browser tests need "npm run build" first.');
    server = await serveWorkbench({ root, addin: addin?.() });
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const problems = opened.flatMap((bench) => bench.problems.splice(0));
    if (!keepOpen) await Promise.all(opened.splice(0).map((bench) => bench.close()));
    expect(problems).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async (options) => {
    const bench = await Workbench.open(browser, server.url, options);
    opened.push(bench);
    return bench;
  };
}

/**
 * Rows that match those from Node to a millionth. The two differ in the last digit of functions such as `Math.exp`,
 * which can move a flat optimum in its eighth.
 */
export function asInNode(rows: unknown[][]): unknown[][] {
  const near = (value: number) => expect.closeTo(value, 6 - Math.log10(2 * Math.max(1, Math.abs(value))));
  return rows.map((row) => row.map((cell) => (typeof cell === "number" ? near(cell) : cell)));
}
