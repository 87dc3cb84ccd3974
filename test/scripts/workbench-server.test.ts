import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveWorkbench } from "../../scripts/workbench-server";

const root = mkdtempSync(join(tmpdir(), "workbench-server-"));
const page = readFileSync(join(__dirname, "../../taskpane/taskpane.html"), "utf8");
let server;

beforeAll(async () => {
  mkdirSync(join(root, "dist"));
  writeFileSync(join(root, "dist", "taskpane.html"), page);
  writeFileSync(join(root, "private.txt"), "private");
  server = await serveWorkbench({ root });
});
afterAll(async () => {
  await server.close();
  rmSync(root, { recursive: true });
});

const status = (path, headers = {}) =>
  new Promise((resolve) => get(server.url, { path, headers }, (response) => resolve(response.resume().statusCode)));

test("it listens on loopback, and answers only to that name", async () => {
  expect(new URL(server.url).hostname).toBe("127.0.0.1");
  expect(await status("/addin/taskpane.html")).toBe(200);
  expect(await status("/addin/taskpane.html", { host: "other.invalid" })).toBe(403);
});

test("the add-in's page differs only in where Office.js comes from", async () => {
  const served = (await (await fetch(`${server.url}addin/taskpane.html`)).text()).split("\n");
  expect(served.filter((line) => !page.includes(line)).map((line) => line.trim())).toEqual([
    '<script src="/host.js"></script><script src="/office-js/office.js"></script><script src="/profile.js"></script>',
  ]);
});

test.each(["/addin/../private.txt", "/addin/..%2Fprivate.txt", "/..%2F..%2Fprivate.txt", "/%E0%A4%A"])(
  "%s is not served",
  async (path) => expect(await status(path)).toBe(404),
);
