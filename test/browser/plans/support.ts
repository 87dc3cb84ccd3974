import { HUB_MINMAX } from "../../../functions";
import { column } from "../../support/cells";
import { Planner } from "../wizards/planner";

/** The total cost of the hub's example at these demands. */
export function hubCost(demands: number[], setupCost = 720): number {
  const costs = HUB_MINMAX(column(...demands), 20, setupCost, 10, 5, 80, 240, 80, 10, "total_cost");
  return costs.reduce((sum: number, [cost]) => sum + cost, 0);
}

export const itemRows = (demands: number[]) => demands.map((demand) => [`P${demand}`, demand]);

/** A planner who has a plan to look after. */
export class Keeper extends Planner {
  /** Inserts the hub's example, for the items in a range if one is given. */
  async insertHub(range?: string, as: "Formulas" | "Values" = "Formulas") {
    await this.open("Supply hub");
    if (range) await this.pick("Plan a list of items", range);
    await this.next("Review");
    await this.next("Insert");
    await this.pane.getByRole("radio", { name: as }).check();
    await this.pane.getByRole("checkbox", { name: /what-if/ }).uncheck();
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

  /** The warning at the top of the sheet that shows. */
  async warning() {
    await this.bench.calm();
    return String(await this.bench.value("A3"));
  }
}
