// Serves the playground on loopback. Usage: npm run playground -- [--port N]
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { cutAtAntimeridian } from "@geo/core/earth";
import { countries } from "@geo/testkit/atlas";

const TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  css: "text/css",
  js: "text/javascript",
  mjs: "text/javascript",
  json: "application/json",
};
const MAPLIBRE = ["maplibre-gl.mjs", "maplibre-gl-shared.mjs", "maplibre-gl-worker.mjs", "maplibre-gl.css"];
/** The browser itself then refuses to fetch anything from outside. */
const POLICY = "default-src 'self'; img-src 'self' data: blob:; worker-src 'self' blob:";

const file = (path: string) => () => readFile(new URL(`../../${path}`, import.meta.url));
const routes = new Map<string, () => Promise<Buffer | string>>([
  ["/index.html", file("public/index.html")],
  ["/style.css", file("public/style.css")],
  ["/page.js", file("dist/browser/page.js")],
  ["/worker.js", file("dist/browser/worker.js")],
  ["/countries.json", () => Promise.resolve(JSON.stringify(cutAtAntimeridian(countries("50m"))))],
  ...MAPLIBRE.map((name) => [`/maplibre/${name}`, file(`node_modules/maplibre-gl/dist/${name}`)] as const),
]);

const server = createServer((request, response) => {
  const path = (request.url ?? "/").split("?")[0].replace(/^\/$/, "/index.html");
  const load = routes.get(path);
  if (!load) return void response.writeHead(404).end("Not found");
  const headers = { "content-type": TYPES[path.slice(path.lastIndexOf(".") + 1)], "content-security-policy": POLICY };
  load().then(
    (body) => response.writeHead(200, headers).end(body),
    (error: Error) => response.writeHead(500).end(error.message),
  );
});

function fail(error: NodeJS.ErrnoException): void {
  const advice = error.code === "EADDRINUSE" ? "; choose another with --port" : "";
  console.error(`Error: ${error.message.split("\n")[0]}${advice}`);
  process.exitCode = 1;
}

try {
  const { port } = parseArgs({ options: { port: { type: "string", default: "4096" } } }).values;
  server.on("error", fail).listen(Number(port), "127.0.0.1", () => {
    console.log(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C ends it)`);
  });
} catch (error) {
  fail(error as Error);
}
