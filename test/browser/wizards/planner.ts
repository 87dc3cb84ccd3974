import { readFileSync } from "node:fs";
import { Driver } from "./driver";

const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
const WCAG_2_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** A driver of the pane that also checks what it sees. */
export class Planner extends Driver {
  /** Checks that each of these figures stands on the sheet, under its heading and beside its label. */
  async expectOnSheet(figures: Record<string, Record<string, number | string>>) {
    for (const [heading, section] of Object.entries(figures)) {
      for (const [label, expected] of Object.entries(section)) {
        const cell = await this.cellBeside(label, heading);
        const [[found, unit]] = await this.bench.values(`${cell}:${cell.replace("B", "C")}`);
        // The Review holds a duration in the plan's time unit, and the sheet turns months and years into days.
        const factor = /\*365(\/12)?/.exec(unit === " days" ? await this.bench.formula(cell) : "");
        const days = factor ? 365 / (factor[1] ? 12 : 1) : 1;
        const agrees =
          typeof expected === "number" &&
          typeof found === "number" &&
          Math.abs(found / days - expected) <= 1e-7 * Math.abs(expected) + 1e-9;
        expect({ heading, label, value: agrees ? expected : found }).toEqual({ heading, label, value: expected });
      }
    }
  }

  async expectNoErrorCells() {
    const cells = (await this.bench.values("A1:BZ200")).flat();
    expect(cells.filter((cell) => typeof cell === "string" && cell.startsWith("#"))).toEqual([]);
  }

  /** Checks the pane against WCAG 2 AA, and that it needs no scrolling sideways. */
  async expectAccessible() {
    await this.pane.evaluate(() => {
      const passing = document.getAnimations().filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
      return Promise.allSettled(passing.map(({ finished }) => finished));
    });
    if (await this.pane.evaluate(() => !("axe" in window))) await this.pane.evaluate(`${AXE};undefined`);
    const violations = await this.pane.evaluate(
      (runOnly) =>
        (window as any).axe.run({ runOnly, resultTypes: ["violations"] }).then(({ violations }) => violations),
      WCAG_2_AA,
    );
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    ).toEqual([]);
    expect(
      await this.pane
        .locator(".content")
        .last()
        .evaluate((box) => box.scrollWidth - box.clientWidth),
    ).toBe(0);
  }
}
