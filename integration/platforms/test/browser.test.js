// The React example, built against the packed library and driven in Chromium.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import {
  copySources,
  createProject,
  installTarball,
  root,
  run,
} from "../../../test/project/package-install.js";

const project = createProject();
let browser;

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(path, "Put `chromium` on the PATH, or set CHROMIUM to the browser's executable");
  return path;
}

before(async () => {
  copySources(join(root, "examples/react"), project.folder);
  installTarball(project);
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
});

after(async () => {
  await browser?.close();
  project.remove();
});

/** Serves the app for one test. `problems` gathers all that the page complains of. */
async function start(context, alias) {
  const { serve } = await import(pathToFileURL(join(project.folder, "server.js")));
  const reports = [];
  const problems = [];
  const onReport = (text) => reports.push(JSON.parse(text)["csp-report"]["blocked-uri"]);
  const { server, url } = await serve({ port: 0, onReport, alias });
  const page = await browser.newPage({ viewport: { width: 1080, height: 720 } });
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  context.after(async () => {
    await page.close();
    server.close();
  });

  /** Breaks the policy on purpose and waits for that report, so that any earlier one is in too. */
  async function reportsSoFar() {
    await page.evaluate(() => void (new Image().src = "data:,"));
    for (let tries = 0; !reports.includes("data"); tries++) {
      assert.ok(tries < 300, "The browser sends no reports");
      await page.waitForTimeout(100);
    }
    await page.waitForLoadState("networkidle");
    return reports.filter((blocked) => blocked !== "data");
  }
  return { page, url, problems, reportsSoFar };
}

const press = (page, name) => page.getByRole("button", { name }).click();
const shows = (page, text) => page.getByText(text).waitFor();

/** Each key validates the form, so this makes its Type hot on the way. */
async function order(page) {
  const name = page.getByLabel("Name on the cup");
  await page.getByLabel("Quantity").fill("1,5");
  await press(page, "Add to order");
  await shows(page, "A whole number, 1 to 12.");
  await shows(page, "A name of up to 20 letters.");
  await name.pressSequentially("x".repeat(250));
  await shows(page, "A name of up to 20 letters.");
  await shows(page, "Nothing yet.");

  await name.fill(" Ada ");
  await page.getByLabel("Quantity").fill(" 2 ");
  assert.equal(await page.locator("[aria-invalid=true]").count(), 0);
  await page.getByLabel("Large").check();
  await press(page, "Add to order");
  await page.getByLabel("Sencha").check();
  await page.getByLabel("Small").check();
  await name.fill("<b>Grace</b>");
  await press(page, "Add to order");
  await shows(page, "large, for Ada");
  await shows(page, "small, for <b>Grace</b>");
  assert.equal(await page.locator("output").textContent(), "€17.20");
}

test("the example type-checks", () => {
  assert.equal(run("npm", ["run", "--silent", "typecheck"], project.folder), "");
});

test("an order is taken under script-src 'self', with no report", async (context) => {
  const { page, url, problems, reportsSoFar } = await start(context);
  const response = await page.goto(url);
  assert.match(response.headers()["content-security-policy"], /script-src 'self';/);
  await order(page);
  await press(page, "Remove Flat white");
  assert.equal(await page.locator("output").textContent(), "€8.00");
  await press(page, "Start over");
  await shows(page, "Nothing yet.");
  assert.deepEqual(problems, []);
  assert.deepEqual(await reportsSoFar(), []);
});

test("with sumguard/compiled the same order works, and causes one report", async (context) => {
  const { page, url, reportsSoFar } = await start(context, { sumguard: "sumguard/compiled" });
  await page.goto(url);
  await order(page);
  assert.deepEqual(await reportsSoFar(), ["eval"]);
});

test("the menu shows that it is loading, why it failed, and then its drinks", async (context) => {
  const { page, url } = await start(context);
  const request = new Promise((resolve) => page.route("**/menu.json", resolve, { times: 1 }));
  await page.goto(url);
  await shows(page, "Loading the menu…");
  await (await request).fulfill({ json: [{ type: "tea", name: "Assam", cents: "3", minutes: 4 }] });
  await shows(page, "[0].cents: expected integer, got string");
  await press(page, "Try again");
  await shows(page, "Flat white");
  assert.equal(await page.getByRole("alert").count(), 0);
});
