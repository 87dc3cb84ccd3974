import { fromRoot } from "../../scripts/build/paths";
import { launchBrowser } from "../browser/support/browser";
import type { Call } from "./rows";

/** Stands in for Office.js, so that only the add-in's own work is timed. */
const OFFICE =
  "globalThis.registered = {}; globalThis.CustomFunctions = { associate: (id, run) => (registered[id] = run) };";

const TIMED_CALL = `async ({ call, args }) => {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  let [last, longest] = [performance.now(), 0];
  const beat = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  setInterval(beat, 2);
  await registered[call](...args, {});
  beat();
  return longest / 1000;
}`;

/** The longest that the built page's thread is blocked during a call, in seconds. Files are served from disk. */
export async function longestBlock(call: Call): Promise<number> {
  const browser = await launchBrowser();
  try {
    const context = await browser.newContext();
    await context.route("**/*", (route) => {
      const { hostname, pathname } = new URL(route.request().url());
      return route.fulfill(
        hostname === "localhost"
          ? { path: fromRoot("dist", pathname) }
          : { contentType: "text/javascript", body: OFFICE },
      );
    });
    const page = await context.newPage();
    await page.goto("https://localhost/taskpane.html");
    return await page.evaluate(`(${TIMED_CALL})(JSON.parse(${JSON.stringify(JSON.stringify(call))}))`);
  } finally {
    await browser.close();
  }
}
