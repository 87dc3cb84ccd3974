import AxeBuilder from "@axe-core/playwright";
import { Driver } from "./driver";

/** A driver of the pane that also checks what it sees. */
export class Planner extends Driver {
  /** Checks that each of these figures stands on the sheet, under its heading and beside its label. */
  async expectOnSheet(figures: Record<string, Record<string, number | string>>) {
    for (const [heading, section] of Object.entries(figures)) {
      for (const [label, expected] of Object.entries(section)) {
        const found = await this.valueBeside(label, heading);
        const agrees =
          typeof expected === "number" &&
          typeof found === "number" &&
          Math.abs(found - expected) <= 1e-7 * Math.abs(expected) + 1e-9;
        expect({ heading, label, value: agrees ? expected : found }).toEqual({ heading, label, value: expected });
      }
    }
  }

  async expectNoErrorCells() {
    const cells = (await this.bench.values("A1:P200")).flat();
    expect(cells.filter((cell) => typeof cell === "string" && cell.startsWith("#"))).toEqual([]);
  }

  /** Checks the pane against WCAG 2 AA, and that it needs no scrolling sideways. */
  async expectAccessible() {
    await this.pane.evaluate(() => {
      const passing = document.getAnimations().filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
      return Promise.allSettled(passing.map(({ finished }) => finished));
    });
    const { violations } = await new AxeBuilder({ page: this.bench.page })
      .include(["#pane", "html"])
      .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
      .analyze();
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
