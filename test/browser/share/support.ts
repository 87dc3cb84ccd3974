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
