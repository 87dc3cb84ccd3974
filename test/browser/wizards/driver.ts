import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Workbench } from "../support/workbench";

const SHEET = "A1:E200";

/** Uses the pane as a planner would. With SCREENSHOTS=folder, `look` saves what there is to see. */
export class Driver {
  constructor(readonly bench: Workbench) {}

  get pane() {
    return this.bench.pane;
  }

  field(label: string) {
    return this.pane.getByLabel(label, { exact: true }).and(this.pane.locator("input, select"));
  }

  button(name: string | RegExp) {
    return this.pane.getByRole("button", { name, exact: true });
  }

  /** The fields of one input, by its label. */
  group(name: string) {
    return this.pane.getByRole("group", { name, exact: true }).first();
  }

  /** Waits until the pane has nothing under way. One piece of work often starts the next, so it must stay so. */
  async settled() {
    const hasSettled = await this.pane.evaluate(async () => {
      const deadline = Date.now() + 90_000;
      for (let quiet = 0; quiet < 6; quiet = document.querySelector("[data-busy], .drawing:empty") ? 0 : quiet + 1) {
        if (Date.now() > deadline) return false;
        await new Promise((resume) => setTimeout(resume, 20));
      }
      return true;
    });
    if (!hasSettled) throw new Error("The pane did not finish its work.");
  }

  /** Opens a page from Home. */
  async open(title: string) {
    await this.button(new RegExp(`^${title} `)).click();
    await this.pane.getByRole("heading", { name: title, level: 1 }).waitFor();
    await this.settled();
  }

  async fill(values: Record<string, string>) {
    for (const [label, text] of Object.entries(values)) await this.field(label).fill(text);
  }

  async choose(choices: Record<string, string>) {
    for (const [label, option] of Object.entries(choices)) await this.field(label).selectOption({ label: option });
  }

  /** What a drop-down list shows. */
  chosen(label: string) {
    return this.field(label).evaluate((select: HTMLSelectElement) => select.selectedOptions[0].text);
  }

  /** Presses a button that asks for a range, within one input if `group` is given, then selects it in the sheet. */
  async pick(button: string, address: string, group?: string) {
    await (group ? this.group(group) : this.pane).getByRole("button", { name: button, exact: true }).click();
    await this.bench.select(address);
    await this.button("Use selection").click();
    await this.button("Use selection").waitFor({ state: "detached" });
    await this.settled();
  }

  /** Presses Next, and waits for the step to have done its work. */
  async next(step: "Review" | "Insert") {
    await this.button("Next").click();
    await this.pane.locator("[aria-current=step]", { hasText: step }).waitFor();
    await this.settled();
  }

  /** Turns on today's policy or a negotiation. */
  async turnOn(title: string) {
    await this.pane.getByRole("switch", { name: title, exact: true }).check();
    await this.settled();
  }

  text() {
    return this.pane.locator("main").innerText();
  }

  errors() {
    return this.pane.getByRole("alert").allInnerTexts();
  }

  /** The Review's figures in full precision: by section, then by label. */
  figures(): Promise<Record<string, Record<string, number | string>>> {
    const read = () =>
      JSON.stringify(
        Object.fromEntries(
          [...document.querySelectorAll<HTMLElement>("[data-analysis]")].map((section) => [
            section.dataset.analysis,
            Object.fromEntries(
              [...section.querySelectorAll(".figures > div")].map((row) => {
                const { value } = row.querySelector("data")!;
                return [row.querySelector("dt")!.textContent, Number.isNaN(Number(value)) ? value : Number(value)];
              }),
            ),
          ]),
        ),
      );
    return this.pane.evaluate(read).then(JSON.parse);
  }

  /** From the Review to a calculated sheet. */
  async insert() {
    await this.next("Insert");
    await this.button("Insert sheet").click();
    await this.settled();
    await this.pane.getByText(/^The plan is on the sheet/).waitFor();
    await this.bench.calm();
  }

  /** The address of the value beside a label on the sheet that shows, below a heading if one is given. */
  async cellBeside(label: string, heading?: string) {
    const labels = (await this.bench.values(SHEET)).map(([first]) => String(first ?? "").trim());
    const start = heading
      ? labels.findIndex((text) => text === heading || text === `${heading}, for the item shown`)
      : -1;
    const row = labels.indexOf(label, start + 1);
    if (row < 0 || (heading && start < 0)) throw new Error(`The sheet has no "${label}" under "${heading}".`);
    return `B${row + 1}`;
  }

  async valueBeside(label: string, heading?: string) {
    return this.bench.value(await this.cellBeside(label, heading));
  }

  /** Saves the whole length of the pane, or a tall window with the sheet. */
  async look(name: string, part: "pane" | "window" = "pane") {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    const { page } = this.bench;
    const size = page.viewportSize()!;
    const hidden = await this.pane
      .locator(".content")
      .last()
      .evaluate((box) => box.scrollHeight - box.clientHeight);
    await page.setViewportSize({ ...size, height: part === "pane" ? size.height + hidden : 1600 });
    await page.waitForTimeout(400);
    await this.bench.screenshot(join(folder, `${name.replace(/\W+/g, "-").toLowerCase()}.png`), part);
    await page.setViewportSize(size);
  }
}
