import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const POLICY = "default-src 'self'; script-src 'self'; report-uri /csp-report";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Bundles the app and serves it on loopback, under a policy that forbids generated code. */
export async function serve({ port, onReport, alias }) {
  const { outputFiles } = await build({
    absWorkingDir: here("."),
    entryPoints: ["src/main.tsx"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    alias,
  });
  const files = new Map([
    ["/", ["text/html", readFileSync(here("public/index.html"))]],
    ["/style.css", ["text/css", readFileSync(here("public/style.css"))]],
    ["/icon.svg", ["image/svg+xml", readFileSync(here("public/icon.svg"))]],
    ["/menu.json", ["application/json", readFileSync(here("public/menu.json"))]],
    ["/main.js", ["text/javascript", outputFiles[0].contents]],
  ]);

  const server = createServer((request, response) => {
    if (request.url === "/csp-report") {
      text(request)
        .then(onReport, console.error)
        .finally(() => response.end());
      return;
    }
    const [path] = request.url.split("?");
    const [type, body] = files.get(path) ?? ["text/plain", "Not found"];
    response.writeHead(files.has(path) ? 200 : 404, {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": POLICY,
    });
    response.end(body);
  });
  await new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", resolve);
  });
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}
