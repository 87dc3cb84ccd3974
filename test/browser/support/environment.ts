/**
 * Jest's environment for the browser tests. A new page spends seconds on starting Univer and compiling it, so each of
 * Jest's processes keeps one server, one browser and one page for all its test files. They live here, because what a
 * test file starts ends with it.
 */
import type { Browser, Page } from "playwright-core";
import { serveWorkbench, type WorkbenchServer } from "../../../scripts/workbench-server";
import Sandbox from "../../support/sandbox";
import { launchBrowser } from "./browser";

export interface Shared {
  server: WorkbenchServer;
  browser: Browser;
  /** A page that a test has finished with. */
  spare?: Page;
  /** Whether the running test has failed. It may then still be at work on its page, which must not be used again. */
  hasFailed?: boolean;
}

/** Jest does not say which file is a process's last, so everything closes when no other has followed for this long. */
const LINGER_MS = 500;

/** A test's pane lives for seconds, too short for most of its code to repay being optimised. */
const LATE_OPTIMISING = "--js-flags=--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=100000";

let shared: Promise<Shared> | undefined;
let closing: NodeJS.Timeout | undefined;

async function start(root: string): Promise<Shared> {
  const browser = await launchBrowser(LATE_OPTIMISING);
  return { browser, server: await serveWorkbench({ root }) };
}

function close() {
  void shared?.then(({ browser, server }) => Promise.all([browser.close(), server.close()])).catch(() => {});
  shared = undefined;
}

export default class BrowserEnvironment extends Sandbox {
  constructor(...args: ConstructorParameters<typeof Sandbox>) {
    super(...args);
    clearTimeout(closing);
    this.global.sharedWorkbench = () => (shared ??= start(args[0].projectConfig.rootDir));
  }

  async handleTestEvent({ name }: { name: string }) {
    if (shared && (name === "test_start" || name === "test_fn_failure")) {
      await shared.then((started) => (started.hasFailed = name === "test_fn_failure")).catch(() => {});
    }
  }

  async teardown() {
    await super.teardown();
    closing = setTimeout(close, LINGER_MS);
  }
}
