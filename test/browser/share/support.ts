import AxeBuilder from "@axe-core/playwright";
import type { Workbench } from "../support";

export const HUB = '=SUPPLY.HUB_MINMAX(A1:A3, 20, 720, 10, 5, 80, 240, 80, 10, "dispatch_qty,total_cost")';

export const button = (bench: Workbench, name: string | RegExp) => bench.pane.getByRole("button", { name });

/** Goes from Home to a page. */
export const openPage = (bench: Workbench, title: string) => button(bench, new RegExp(`^${title}`)).click();

/** Inserts a function's worked example, from Home and back to it. */
export async function insertExample(bench: Workbench, id: string) {
  const before = await bench.activeSheet();
  await openPage(bench, "Functions");
  await button(bench, `Insert example of ${id}`).click();
  await bench.page.waitForFunction((name) => (window as any).workbench.activeSheet() !== name, before);
  await bench.calm();
  await button(bench, "Home").click();
  return bench.activeSheet();
}

/** Shares a workbook that has nothing to warn of, from Home. */
export async function shareWorkbook(bench: Workbench) {
  await openPage(bench, "Share");
  await button(bench, "Make a copy").click();
  await bench.pane.getByText("The copy has opened").waitFor();
  return (await bench.createdWorkbooks()).at(-1)!;
}

/** What keeps the pane from WCAG 2 AA, or from fitting its width. */
export async function obstacles(bench: Workbench) {
  const axe = new AxeBuilder({ page: bench.page }).include(["#pane", "body"]);
  const { violations } = await axe.withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze();
  const isTooWide = await bench.pane.locator(".content").evaluate((pane) => pane.scrollWidth > pane.clientWidth);
  return [...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...(isTooWide ? ["too wide"] : [])];
}
