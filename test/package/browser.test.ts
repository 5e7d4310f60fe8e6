import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../support/root.js";
import { browserPath, launch } from "./support/browser.js";
import { install, pack, run, scratch } from "./support/consumer.js";

if (browserPath === undefined) {
  const missing = "there is no Chromium on the PATH, and BIFOCAL_BROWSER does not name one";
  if (process.env.BIFOCAL_REQUIRE_BROWSER === "1") throw new Error(`The browser tests are required, but ${missing}.`);
  // Past the reporter, which does not show what a skipped file logs.
  process.stderr.write(`\nSkipped the browser tests: ${missing}.\n`);
}

const policies = {
  "/open": "img-src 'none'",
  "/strict": "default-src 'none'; script-src 'self'",
  "/trusted-types": "img-src 'none'; require-trusted-types-for 'script'",
};

describe.skipIf(browserPath === undefined)("in Chromium, a bundle of the installed package", () => {
  const folder = scratch();
  let inNode: Record<string, unknown>;
  let bundle: string;
  let browser: Awaited<ReturnType<typeof launch>>;

  const server = createServer((request, response) => {
    const [path] = request.url.split("?");
    if (path === "/bundle.js") response.writeHead(200, { "content-type": "text/javascript" }).end(bundle);
    else if (path in policies) {
      response.writeHead(200, { "content-type": "text/html", "content-security-policy": policies[path] });
      response.end('<!doctype html><title>Bifocal</title><script type="module" src="/bundle.js"></script>');
    } else response.writeHead(404).end();
  });

  beforeAll(async () => {
    await install(folder, await pack(folder));
    cpSync(join(root, "test/package/fixtures"), folder, { recursive: true });
    const program = `
      import { jobs } from "./workload.js";
      console.log(JSON.stringify(Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, job()]))));`;
    inNode = JSON.parse(await run(folder, "node", "--input-type=module", "--eval", program));
    const entryPoints = [join(folder, "page.js")];
    bundle = (await build({ entryPoints, bundle: true, minify: true, format: "esm", write: false })).outputFiles[0]
      .text;
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launch();
  });

  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function visit(path: string) {
    const page = await browser.newPage();
    const report = new Promise<string>((resolve, reject) => {
      page.on("console", (message) => message.text().startsWith("{") && resolve(message.text()));
      page.on("pageerror", reject);
    });
    const url = `http://127.0.0.1:${server.address().port}${path}`;
    const [text] = await Promise.all([report, page.goto(url, { timeout: 0 })]);
    await page.close();
    const { results, generated, violations } = JSON.parse(text);
    return { results, violations, compiled: Object.keys(generated).filter((job) => generated[job] > 0) };
  }

  test("gives Node's results and hashes, with every job on its fast path", async () => {
    expect(await visit("/open")).toEqual({ results: inNode, compiled: Object.keys(inNode), violations: [] });
  });

  test.each([
    ["/strict", "script-src"],
    ["/trusted-types", "require-trusted-types-for"],
  ])("gives them under the policy at %s too, after one refused attempt", async (path, directive) => {
    expect(await visit(path)).toEqual({ results: inNode, compiled: [], violations: [directive] });
  });

  test("reports no violation once compiling is turned off", async () => {
    expect(await visit("/strict?off")).toEqual({ results: inNode, compiled: [], violations: [] });
  });
});
