import { once } from "node:events";
import type { RequestListener } from "node:http";
import { createServer, type Server } from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { parseNumber } from "office-addin-cli";
import { DEVELOPMENT_URL } from "./development-url";
import { CommandError, type Context, UsageError } from "./context";
import { readFile } from "./files";
import { siteFiles } from "./site";

const LOOPBACK = "127.0.0.1";

const CONTENT_TYPES: Record<string, string | undefined> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

export interface ServeOptions {
  /** That of manifest.xml, if left out. 0 takes any that is free. */
  port?: string;
  /** PEM files. Without them, Microsoft's development certificate is used, and installed if need be. */
  cert?: string;
  key?: string;
}

/** Serves the built add-in over HTTPS, to this machine only. It reads the files once, when it starts. */
export async function serve(options: ServeOptions, { root, print }: Context): Promise<Server> {
  const port = readPort(options.port ?? new URL(DEVELOPMENT_URL).port);
  if (!options.cert !== !options.key) throw new UsageError("--cert and --key must be given together.");
  // A missing build should stop the command before it asks the user to trust a certificate.
  siteFiles(DEVELOPMENT_URL, root);

  const server = await secureServer(options);
  await once(server.listen(port, LOOPBACK), "listening").catch(({ code, message }: NodeJS.ErrnoException) => {
    const reason = code === "EADDRINUSE" ? "another program is using it" : message;
    throw new CommandError(`Cannot listen on port ${port}: ${reason}.`);
  });
  const url = `https://localhost:${(server.address() as AddressInfo).port}/`;
  server.on("request", answerFrom(siteFiles(url, root)));
  print(`Serving the add-in at ${url} to this machine only. Its manifest is ${url}manifest.xml. Ctrl+C stops it.`);
  return server;
}

function readPort(given: string): number {
  // By itself, parseNumber would take "80x" for 80.
  const port = /^\d+$/.test(given) ? parseNumber(given) : undefined;
  if (port !== undefined && port <= 65_535) return port;
  throw new UsageError(`--port is "${given}", but must be a whole number up to 65535.`);
}

async function secureServer({ cert, key }: ServeOptions): Promise<Server> {
  const own = cert && key ? { cert: readFile(cert), key: readFile(key) } : undefined;
  try {
    return createServer(own ?? (await (await import("office-addin-dev-certs")).getHttpsServerOptions()));
  } catch (error) {
    const advice = own ? "" : " To use a certificate of your own, give --cert and --key.";
    throw new CommandError(`The certificate cannot be used (${(error as Error).message.trim()}).${advice}`);
  }
}

function answerFrom(files: Map<string, Uint8Array>): RequestListener {
  return ({ method, url = "/" }, response) => {
    if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    const path = url.split("?")[0].slice(1);
    if (path === "") return void response.writeHead(302, { Location: "help/index.html" }).end();
    const content = files.get(path);
    if (!content) return void response.writeHead(404).end();
    response.writeHead(200, {
      "Content-Type": CONTENT_TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Length": content.length,
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      // Excel on the web reads functions.json from its own origin.
      "Access-Control-Allow-Origin": "*",
    });
    response.end(content);
  };
}
