import { Planner } from "../wizards/planner";

/** A planner who has a plan to look after. */
export class Keeper extends Planner {
  /** Inserts the hub's example, for the items in a range if one is given. */
  async insertHub(range?: string, as: "Formulas" | "Values" = "Formulas") {
    await this.open("Supply hub");
    if (range) await this.pick("Plan a list of items", range);
    await this.finish(as);
  }

  /** From a wizard's form to its sheet, without a what-if. */
  async finish(as: "Formulas" | "Values" = "Formulas") {
    await this.next("Review");
    await this.next("Insert");
    await this.pane.getByRole("radio", { name: as }).check();
    await this.pane.getByRole("checkbox", { name: /what-if/ }).setChecked(false);
    await this.settled();
    await this.press("Insert sheet");
  }

  /** Presses a button, and waits for the pane and the sheet. */
  async press(name: string | RegExp) {
    await this.button(name).click();
    await this.settled();
    await this.bench.calm();
    await this.settled();
  }

  /** Goes Home, which reads the plans afresh, even from Home. */
  async home() {
    await this.bench.calm();
    if ((await this.button("Home").count()) === 0) await this.press(/^Functions /);
    await this.press("Home");
  }

  /** The warning at the top of a plan's sheet, by default the one that shows. */
  async warning(sheet?: string) {
    await this.bench.calm();
    return String(await this.bench.value(sheet ? `'${sheet}'!A3` : "A3"));
  }
}
