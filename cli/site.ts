import { existsSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { MANIFEST_ID } from "../workbook/share/supply-planner";
import { escapeXml } from "../workbook/xml";
import { DEVELOPMENT_URL } from "./development-url";
import { CommandError, type Context, UsageError } from "./context";
import { readFile, writeFiles } from "./files";

/** A manifest's addresses end at 2,048 characters, and a file's own path needs some of them. */
const LONGEST_URL = 2000;

/** The address of the site's folder, ending in a slash. */
export function siteUrl(text: string | undefined): string {
  const example = "such as https://example.com/supply-planner/";
  if (!text) throw new UsageError(`--url is needed: the HTTPS address of the site, ${example}.`);
  const mustBe = (needed: string) => new UsageError(`--url is "${text}", but must be ${needed}.`);
  if (!/^https:\/\//i.test(text) || !URL.canParse(text)) throw mustBe(`an HTTPS address, ${example}`);
  const { origin, pathname, username, password, search, hash } = new URL(text);
  if (username || password) throw new UsageError("--url must not hold a user name or a password.");
  if (search || hash || /\.(?:html|xml)$/i.test(pathname)) throw mustBe(`the address of a folder, ${example}`);
  // These may stand in a browser's address bar, but not in a manifest's addresses.
  const path = pathname.replace(/[[\]^|]|%(?![\da-f]{2})/gi, encodeURIComponent).replace(/\/*$/, "/");
  if (origin.length + path.length > LONGEST_URL) throw new UsageError(`--url is over ${LONGEST_URL} characters long.`);
  return origin + path;
}

export function manifestFor(url: string, root: string): string {
  return moved(join(root, "manifest.xml"), escapeXml(url).replaceAll('"', "&quot;"));
}

/** A file's text with another address for the site. */
function moved(path: string, url: string): string {
  return readFile(path).toString().split(DEVELOPMENT_URL).join(url);
}

/** The files of the site for an address, by their paths in it. A file comes after the scripts that it loads. */
export function siteFiles(url: string, root: string): Map<string, Uint8Array> {
  const dist = join(root, "dist");
  if (!existsSync(join(dist, "taskpane.html"))) throw new CommandError("The add-in is not built. Run npm run build.");
  const paths = readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(dist, path)).isFile())
    .sort((a, b) => Number(b.includes(sep)) - Number(a.includes(sep)) || a.localeCompare(b));
  const files = new Map<string, Uint8Array>(
    paths.map((path) => [path.replaceAll(sep, "/"), readFile(join(dist, path))]),
  );
  // Only the help links and the manifest hold whole addresses.
  files.set("functions.json", Buffer.from(moved(join(dist, "functions.json"), JSON.stringify(url).slice(1, -1))));
  files.set("manifest.xml", Buffer.from(manifestFor(url, root)));
  return files;
}

/** Writes the site. The scripts of an earlier one stay, since a pane that is open may still ask for them. */
export function writeSite(folder: string, url: string, { root, print }: Context): void {
  const files = [...siteFiles(url, root)].map(([path, content]): [string, Uint8Array] => [join(folder, path), content]);
  const inTheWay = isSite(folder) ? undefined : files.find(([path]) => existsSync(path));
  if (inTheWay) {
    throw new CommandError(`${inTheWay[0]} is not part of an earlier site, and would be lost. Choose another folder.`);
  }
  writeFiles(files);
  print(`Wrote the site to ${folder}. Publish it at ${url}, then deploy ${url}manifest.xml.`);
}

function isSite(folder: string): boolean {
  const hasFiles = ["manifest.xml", "taskpane.html"].every((name) => existsSync(join(folder, name)));
  return hasFiles && readFile(join(folder, "manifest.xml")).includes(MANIFEST_ID);
}
