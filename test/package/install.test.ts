import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as functions from "../../functions";
import { argumentNames } from "../../functions/cells";
import { FAMILIES } from "../../functions/families";
import { pack, readSheets, workbookParts, worksheet } from "../support/xlsx";
import { PLAN } from "../workbook/share/support";

const INSTALL_MS = 20 * 60_000;
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];

const scratch = mkdtempSync(join(tmpdir(), "supply-planner-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }), INSTALL_MS);

/** A user's shell has none of this project's tools on its path. */
const PATH = process.env.PATH!.replace(/[^:]*node_modules[^:]*:/g, "");
const env = { ...process.env, PATH };
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", timeout: INSTALL_MS });

function packed() {
  const clone = join(scratch, "clone");
  run(".", "git", "clone", "--quiet", ".", clone);
  run(clone, "npm", "pack", ...QUIET);
  return join(
    clone,
    readdirSync(clone).find((name) => name.endsWith(".tgz"))!,
  );
}

const gitUrl = () => `git+${pathToFileURL(resolve("."))}#${run(".", "git", "rev-parse", "HEAD").trim()}`;

describe.each([
  ["npm pack", packed],
  ["a git URL", gitUrl],
])("installed in an empty folder from %s", (name, source) => {
  const folder = join(scratch, name);
  const installed = join(folder, "node_modules", "supply-planner");
  const bin = join(folder, "node_modules", ".bin", "supply-planner");
  const write = (path: string, content: string | Uint8Array) => writeFileSync(join(folder, path), content);
  const read = (path: string) => readFileSync(join(folder, path));

  beforeAll(() => {
    mkdirSync(folder);
    write("package.json", '{"type":"module"}');
    run(folder, "npm", "install", source(), ...QUIET);
  }, INSTALL_MS);

  test("it holds neither Office.js nor the workbench", () => {
    expect(
      readdirSync(installed)
        .filter((entry) => !/^(README.md|node_modules)$/.test(entry))
        .sort(),
    ).toEqual(["LICENSE", "dist", "lib", "manifest.xml", "package.json"]);
    const paths = readdirSync(join(folder, "node_modules"), { recursive: true, encoding: "utf8" });
    expect(
      paths.filter((path) => /office-js|office(\.debug)?\.js|univerjs|workbench\.|workbench\//i.test(path)),
    ).toEqual([]);
  });

  test("every function's example gives what the sources give", async () => {
    const calls = FAMILIES.flatMap(({ specs }) => specs).map((spec) => ({
      id: spec.id,
      args: argumentNames(spec).map((argument) => spec.example.args[argument] ?? null),
    }));
    write(
      "examples.js",
      `import * as functions from "supply-planner";
       for (const { id, args } of ${JSON.stringify(calls)}) console.log(JSON.stringify(await functions[id](...args)));`,
    );
    const expected = await Promise.all(calls.map(async ({ id, args }) => JSON.stringify(await functions[id](...args))));
    expect(run(folder, "node", "examples.js").trim().split("\n")).toEqual(expected);
  });

  test("the example in the docs runs, and is well typed", () => {
    const example = /```js\n(.*?)```/s.exec(readFileSync("docs/package.md", "utf8"))![1];
    write("example.js", example);
    expect(run(folder, "node", "example.js")).toMatch(/^([\d.]+ [\d.]+\n){2}$/);

    const tsc = [resolve("node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext"];
    write("good.ts", example);
    write("bad.ts", `${example}HUB_MINMAX(1);`);
    run(folder, "node", ...tsc, "good.ts");
    expect(() => run(folder, "node", ...tsc, "bad.ts")).toThrow(
      expect.objectContaining({ stdout: expect.stringMatching(/^bad\.ts.*arguments, but got 1/) }),
    );
  });

  test("share, manifest and site work", () => {
    write("plan.xlsx", pack(workbookParts({ Plan: worksheet(PLAN) })));
    run(folder, bin, "share", "plan.xlsx", "copy.xlsx");
    expect(readSheets(read("copy.xlsx")).Plan.B1).toEqual({ value: 1 });

    const url = "https://example.com/tools/planner/";
    const manifest = run(folder, bin, "manifest", "--url", url);
    run(folder, bin, "site", "site", "--url", url);
    expect(read("site/manifest.xml").toString()).toBe(manifest);
    const named = (manifest + read("site/functions.json")).match(/https:[^"]*/g)!;
    expect(named.length).toBeGreaterThan(Object.keys(functions).length);
    expect(named.filter((address) => !existsSync(join(folder, "site", address.replace(url, ""))))).toEqual([]);
  });

  test("serve works", async () => {
    // These are the development certificates' own files, but nothing is added to the machine's trusted ones.
    run(
      installed,
      "node",
      "-e",
      `require("office-addin-dev-certs").generateCertificates(...process.argv.slice(1))`,
      ...["ca", "cert", "key"].map((file) => join(folder, file)),
    );
    const server = spawn(bin, ["serve", "--port", "0", "--cert", "cert", "--key", "key"], { cwd: folder, env });
    try {
      const [line] = await once(server.stdout, "data");
      const port = /localhost:(\d+)/.exec(line)![1];
      const [response] = await once(get(`https://127.0.0.1:${port}/taskpane.html`, { ca: read("ca") }), "response");
      expect(Buffer.concat(await response.toArray()).toString()).toContain("functions.js");
    } finally {
      server.kill();
    }
  });
});
