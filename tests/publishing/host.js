// A static host like GitHub Pages: every file has an ETag and may be cached for ten minutes.
// Tests change what it serves, never Playwright's routes, which would turn the browser's cache off.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

export const FOLDER = "/course/week%201/coins/";

/** The content of each file of a built site, by its address. */
export function readSite(folder) {
  const addresses = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return new Map(addresses.map((address) => [address, readFileSync(join(folder, address))]));
}

export class Host {
  /** The content of each file, by its path. */
  files = new Map();
  /** The path and status of each answer to a GET. */
  log = [];
  /** Whether to drop every connection. */
  down = false;
  /** Gives further headers for a path. */
  headers = () => ({});
  /** May answer a request in the host's place, and then returns something. */
  intercept = () => undefined;
  #server = createServer((request, response) => this.#answer(request, response));

  async start() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    this.origin = `http://127.0.0.1:${this.#server.address().port}`;
    this.url = this.origin + FOLDER;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /** Replaces all that a folder holds. */
  publish(site, folder = FOLDER) {
    for (const path of this.files.keys()) if (path.startsWith(folder)) this.files.delete(path);
    for (const [address, content] of site) this.files.set(folder + address, content);
  }

  #answer(request, response) {
    if (this.down) return request.socket.destroy();
    const { pathname } = new URL(request.url, this.origin);
    if (request.method === "GET") response.on("finish", () => this.log.push([pathname, response.statusCode]));
    if (this.intercept(pathname, response)) return;
    if (pathname === "/favicon.ico") return response.end();

    const path = [pathname, `${pathname}index.html`, `${pathname}.html`].find((one) => this.files.has(one));
    if (!path) return response.writeHead(404).end();
    const content = this.files.get(path);
    const etag = `"${createHash("sha1").update(content).digest("hex")}"`;
    const headers = { "content-type": TYPES[extname(path)] ?? "text/plain", "cache-control": "max-age=600", etag };
    const unchanged = request.headers["if-none-match"] === etag;
    response.writeHead(unchanged ? 304 : 200, { ...headers, ...this.headers(path) });
    response.end(unchanged ? undefined : content);
  }
}
