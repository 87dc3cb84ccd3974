import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, extname, join, sep } from "node:path";

export interface WorkbenchServer {
  url: string;
  close(): Promise<void>;
}

export interface WorkbenchOptions {
  /** The project's folder. */
  root: string;
  /** Any free one, if left out. */
  port?: number;
  /** The folder of the built add-in, if it is not dist/. */
  addin?: string;
  /** Files for the workbench to open. They are only ever read. */
  files?: string[];
}

/** Files that are named after their content, and the pinned Office.js. */
const UNCHANGING = /^\/(?:addin\/assets|office-js)\//;

const LOOPBACK = "127.0.0.1";
const OFFICE_JS_TAG = /<script src="https:\/\/[^"]*\/office\.js"><\/script>/;
const HOSTED_OFFICE_JS = ["/host.js", "/office-js/office.js", "/profile.js"]
  .map((path) => `<script src="${path}"></script>`)
  .join("");

const TYPES: Record<string, string | undefined> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * Serves the workbench and the built add-in on loopback. The add-in's page is changed in one way: in place of
 * Office.js from Microsoft's CDN, it gets the host and the copy of Office.js from npm.
 */
export async function serveWorkbench({
  root,
  port = 0,
  addin = join(root, "dist"),
  files = [],
}: WorkbenchOptions): Promise<WorkbenchServer> {
  const folders = [
    ["/addin/", addin],
    ["/office-js/", join(root, "node_modules", "@microsoft", "office-js", "dist")],
    ["/", join(root, "build", "workbench")],
  ];

  async function content(path: string): Promise<string | Buffer> {
    if (path === "/host.js") return "window.external = parent.createExternal?.() ?? window.external;";
    if (path === "/profile.js") return "Office.onReady(() => window.external.started?.(window));";
    if (path === "/manifest.xml") return readFile(join(root, "manifest.xml"));
    if (path === "/files.json") return JSON.stringify(files.map((file) => basename(file)));
    if (/^\/files\/\d+$/.test(path)) return readFile(files[Number(basename(path))]);
    if (path.includes("/telemetry/")) return "";
    const [prefix, folder] = folders.find(([start]) => path.startsWith(start)) as string[];
    const file = join(folder, path.slice(prefix.length));
    if (!file.startsWith(folder + sep)) throw new Error("The path leaves the folder.");
    const bytes = await readFile(file);
    return folder === addin && file.endsWith(".html") ? String(bytes).replace(OFFICE_JS_TAG, HOSTED_OFFICE_JS) : bytes;
  }

  const server = createServer(async (request, response) => {
    if (!isAddressedToLoopback(request)) return void response.writeHead(403).end("Use the address that was printed.");
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname).replace(
        /\/$/,
        "/index.html",
      );
      const body = await content(path);
      const type = TYPES[extname(path)] ?? "application/octet-stream";
      const caching = UNCHANGING.test(path) ? "max-age=86400, immutable" : "no-cache";
      response.writeHead(200, { "Content-Type": type, "Cache-Control": caching }).end(body);
    } catch {
      response.writeHead(404).end("Not found.");
    }
  });
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
}

/** A web page can point a name of its own at 127.0.0.1, and would then be allowed to read what is served. */
function isAddressedToLoopback({ headers }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? "");
}
