import { whatIfSetup } from "../../../taskpane/engine/answer/study";
import { chosenIn } from "../../../taskpane/engine/answer/what-if";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { wizardFor } from "../../../taskpane/engine/draft/ways";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { WIZARDS } from "../../../taskpane/wizards";
import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();

test.each(WIZARDS.map((wizard) => [wizard.title, wizard]))(
  "%s leads from Home to a live sheet with the Review's numbers",
  async (title, described) => {
    const example = exampleDraft(described);
    const wizard = wizardFor(described, example);
    const bench = await open({ paneWidth: 320 });
    const planner = new Planner(bench);
    await planner.open(title);
    await planner.look(`${title} 1 inputs`);
    await planner.expectAccessible();

    await planner.next("Review");
    for (const extra of wizard.extras ?? []) if (!extra.always) await planner.turnOn(extra.title);
    await planner.look(`${title} 2 review`);
    expect(await planner.errors()).toEqual([]);
    expect(await planner.text()).not.toMatch(/NaN|undefined|Infinity/);
    expect(await planner.pane.locator(".drawing svg").count()).toBeGreaterThanOrEqual(2);
    await planner.expectAccessible();
    const reviewed = await planner.figures();
    expect(Object.keys(reviewed)).toEqual([wizard.plan, ...(wizard.extras ?? [])].map((analysis) => analysis.title));

    const sentences = await planner.pane.locator(".sentences").first().locator("p").allInnerTexts();

    await planner.insert();
    await planner.look(`${title} 3 sheet`, "window");
    await planner.expectAccessible();
    await planner.expectOnSheet(reviewed);
    await planner.expectNoErrorCells();
    const [, sheet] = (await bench.model()).sheets;
    expect(sheet.name).toBe(title);
    expect(sheet.charts).toHaveLength(2);
    expect(await bench.values("A3:A5")).toEqual([[""], ["Decision"], [sentences.join("\n")]]);

    // The same change, made in the sheet and in the wizard, gives the same new plan.
    const changedLabel = chosenIn(whatIfSetup(wizard, {}, resolve(wizard, example))).variable.label;
    const cell = await planner.cellBeside(changedLabel, "Inputs");
    const changed = Number((0.9 * Number(await bench.value(cell))).toPrecision(6));
    await bench.set(cell, changed);
    await bench.calm();
    expect(await bench.values("A3:A5")).toEqual([
      [expect.stringMatching(/^The figures have changed/)],
      ["Decision"],
      [""],
    ]);
    await planner.button("Back").click();
    await planner.button("Back").click();
    await planner.fill({ [changedLabel]: String(changed) });
    await planner.next("Review");
    const reviewedAgain = await planner.figures();
    expect(reviewedAgain[wizard.plan.title]).not.toEqual(reviewed[wizard.plan.title]);
    await planner.expectOnSheet(reviewedAgain);
  },
  300_000,
);
