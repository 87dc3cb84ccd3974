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
import { serveWorkbench, type WorkbenchServer } from "../../../scripts/workbench-server";
import type { Shared } from "./environment";
import { Workbench, type OpenOptions } from "./workbench";

export { Workbench, type Cell, type OpenOptions } from "./workbench";

const root = join(__dirname, "..", "..", "..");

interface Options {
  /** Gives the folder of another built add-in than dist/. */
  addin?: () => string;
  /** Keeps workbenches open to the end of the file, for tests that share one. */
  keepOpen?: boolean;
}

interface TestOptions extends OpenOptions {
  /** A page that no other test has used or will use: for one that adds scripts or listeners to it. It costs seconds. */
  fresh?: boolean;
  /** Of a server of the test's own. */
  url?: string;
}

declare const sharedWorkbench: () => Promise<Shared>;

/**
 * Gives the way to open a workbench. A test fails if one that is open had any problem. The page is not painted,
 * unless `noPaint` is false or screenshots are taken.
 */
export function useWorkbench({ addin, keepOpen }: Options = {}): (options?: TestOptions) => Promise<Workbench> {
  let shared: Shared;
  let ownServer: WorkbenchServer | undefined;
  const opened: Workbench[] = [];
  const reusable = new Set<Workbench>();

  async function release() {
    for (const bench of opened.splice(0)) {
      if (reusable.delete(bench) && !shared.spare && !bench.page.isClosed()) shared.spare = await bench.release();
      else await bench.close();
    }
  }

  beforeAll(async () => {
    const isBuilt = ["dist/taskpane.html", "build/workbench/index.html"].every((file) => existsSync(join(root, file)));
    if (!isBuilt) throw new Error('The browser tests need "npm run build" first.');
    shared = await sharedWorkbench();
    if (addin) ownServer = await serveWorkbench({ root, addin: addin() });
  });
  afterEach(async () => {
    const problems = opened.flatMap((bench) => bench.problems.splice(0));
    if (problems.length > 0 || shared?.hasFailed) reusable.clear();
    if (!keepOpen) await release();
    expect(problems).toEqual([]);
  });
  afterAll(async () => {
    await release();
    await ownServer?.close();
  });

  return async ({ url = ownServer?.url, fresh = Boolean(url), ...options } = {}) => {
    const page = fresh ? undefined : shared.spare;
    if (page) shared.spare = undefined;
    const bench = await Workbench.open(page ?? shared.browser, url ?? shared.server.url, {
      noPaint: !process.env.SCREENSHOTS,
      ...options,
    });
    opened.push(bench);
    if (!fresh) reusable.add(bench);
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
