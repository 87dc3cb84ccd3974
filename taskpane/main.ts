// The one script of the shared runtime. The functions register first, and the pane's interface follows.
import { registerFunctions } from "../functions/runtime/register";
import { platform } from "./excel/environment";

registerFunctions(() => platform() === "web");

const root = document.getElementById("root") as HTMLElement;
import("./app").then(
  ({ mount }) => mount(root),
  () => (root.textContent = "Supply Planner could not load its pane. Check the connection, then reopen the workbook."),
);
