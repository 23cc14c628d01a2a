// Drives the page of a running service, whose sign-in link is $WEFT_LINK.
import { readFile } from "node:fs/promises";
import type { Browser, Locator, Page } from "playwright-core";
import { afterAll, afterEach, assert, beforeAll, beforeEach, expect, test } from "vitest";
import type { Report } from "../src/api/types";
import { launch } from "./browser";

const link = process.env.WEFT_LINK ?? "";
const [home, token] = link.split("#token=");
assert(home && token, "Set WEFT_LINK to the sign-in link that weft serve prints.");

const SIMULATING = { timeout: 240_000 };

let browser: Browser;
let page: Page;
/** Console errors (policy violations among them), exceptions and requests to other hosts. */
let complaints: string[];

beforeAll(async () => {
  browser = await launch();
});

afterAll(() => browser.close());

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(60_000);
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url().includes(home) || complaints.push(request.url()));
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

/** Chromium logs every refused request as an error. */
async function expectOnlyRefusal(status: number) {
  await expect.poll(() => complaints).toEqual([expect.stringContaining(`status of ${status}`)]);
  complaints = [];
}

const button = (name: string) => page.getByRole("button", { name, exact: true });
const heading = (name: string) => page.getByRole("heading", { name, exact: true });
const chart = () => page.getByRole("img", { name: "by mix and policy" });
const reaches = (state: string) => page.getByText(state, { exact: true }).waitFor(SIMULATING);
const threeDecimals = (value: number | undefined) => value?.toFixed(3);

/** Shortens a spec's windows, and its programs too, since profiling runs them whole. */
function shortened(spec: string): string {
  const programs = ["hashjoin", "chase", "matmul", "compress"].filter((name) =>
    spec.includes(name),
  );
  return `${spec.replace(/^sampling:.*$/m, "")}
sampling: {interval: 100K, warmup: 20K, settle: 20K, maxRegions: 2, tuples: 1}
workloads: {${programs.map((name) => `${name}: {args: ["64"]}`).join(", ")}}`;
}

async function submit(edit: (example: string) => string) {
  await page.goto(link);
  await page.getByRole("link", { name: "New experiment" }).click();
  const editor = page.getByRole("textbox", { name: "Spec" });
  await editor.fill(edit(await editor.inputValue()));
  await button("Submit").click();
}

/** Asks REST about the experiment on the page. */
function rest(path: string): Promise<Response> {
  const experiment = page.url().replace("#", "api/v1").split("?")[0] ?? "";
  return fetch(experiment + path, { headers: { Authorization: `Bearer ${token}` } });
}

function cellsOf(table: Locator): Promise<string[]> {
  return table.locator("tbody td").allTextContents();
}

async function expectFigures(report: Report, metric: string) {
  // A policy's bars are drawn together, so the labels come policy by policy.
  const labels = [...new Set(report.rows.map((row) => row.policy))]
    .flatMap((policy) => report.rows.filter((row) => row.policy === policy))
    .map((row) => threeDecimals(row.metrics[metric]));
  const drawn = chart().locator("text", { hasText: /^\d+\.\d{3}$/ });
  await expect.poll(() => drawn.allTextContents()).toEqual(labels);

  const range = (spread?: { min: number; max: number }) =>
    spread ? `(${threeDecimals(spread.min)}–${threeDecimals(spread.max)})` : "";
  const cells = report.rows.flatMap((row) => [
    [threeDecimals(row.metrics[metric]), range(row.spread?.[metric])].join(""),
    ...row.threads.map(
      ({ ipc, aloneIpc, ipcSpread }) =>
        [ipc, aloneIpc].map(threeDecimals).join(" / ") + range(ipcSpread),
    ),
  ]);
  await expect.poll(() => cellsOf(page.getByRole("region", { name: "Threads" }))).toEqual(cells);

  const changes = page.getByRole("region", { name: "Against" }).locator("tbody td:first-of-type");
  const percentages = (await changes.allTextContents()).map((text) =>
    Number.parseFloat(text.replace("−", "-")),
  );
  const overall = report.summary.filter((line) => line.metric === metric && !line.class);
  expect(percentages).toEqual(
    overall.map(({ ratio }): unknown => expect.closeTo(100 * (ratio - 1), 1)),
  );
}

test("the link signs in under the content security policy, and its token leaves the address", async () => {
  const response = await page.goto(link);
  await heading("Experiments").waitFor();
  expect(response?.headers()["content-security-policy"]).toContain("script-src 'self';");
  expect(page.url()).toBe(`${home}#/`);

  await button("admin").click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await heading("Sign in to Weft").waitFor();
  await page.goto(link);
  await heading("Experiments").waitFor();
  expect(page.url()).toBe(`${home}#/`);
});

test("a wrong token is refused, and the right one leads to the page that was asked for", async () => {
  await page.goto(`${home}#/?page=1000`);
  await page.getByRole("tab", { name: "With a token" }).click();
  await page.getByLabel("Token", { exact: true }).fill("wrong");
  await button("Sign in").click();
  await page.getByText("does not accept that token").waitFor();
  await expectOnlyRefusal(401);

  await page.getByRole("tab", { name: "With a token" }).click();
  await page.getByLabel("Token", { exact: true }).fill(token);
  await button("Sign in").click();
  await button("admin").waitFor();
  expect(page.url()).toBe(`${home}#/?page=1000`);
});

test("a fault is shown with its path and leads to its line", async () => {
  await submit(() => "mixes: [[matmul]]\npolicies: [icount, arpaa]\n");
  const alert = page.getByRole("alert");
  expect(await alert.textContent()).toMatch(/policies\[1\].*arpaa.*"arpa"/);
  await expectOnlyRefusal(422);

  await button("Line 2").click();
  const selected = await page
    .getByRole("textbox")
    .evaluate((area: HTMLTextAreaElement) =>
      area.value.slice(area.selectionStart, area.selectionEnd),
    );
  expect(selected).toBe("policies: [icount, arpaa]");
});

test("the example shows progress, then the figures that REST gives", async () => {
  await submit(shortened);
  await page.getByRole("progressbar", { name: "Jobs done" }).waitFor({ state: "attached" });
  await reaches("succeeded");

  const report = (await (await rest("/report")).json()) as Report;
  expect(report.rows.map((row) => row.threads.length)).toEqual([2, 2, 2, 2, 4, 4, 4, 4]);
  await expectFigures(report, "weightedIpc");
  expect(report.warnings.join()).toContain("settle is too short");
  expect(await page.getByRole("note").getByRole("listitem").allTextContents()).toEqual(
    report.warnings,
  );

  await page.getByLabel("Metric").selectOption("throughput");
  await expectFigures(report, "throughput");
  await page.reload();
  await expectFigures(report, "throughput");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button("Download CSV").click(),
  ]);
  expect(download.suggestedFilename()).toBe("quickstart.csv");
  expect(await readFile(await download.path())).toEqual(
    Buffer.from(await (await rest("/report?format=csv")).arrayBuffer()),
  );
});

test("names with markup stay text, in the chart and its tooltip too", async () => {
  const [name, mix, policy] = ["<u>name</u>", "<u>{a|mix}</u>", "<u>{b}&amp;</u>"];
  await submit(() =>
    shortened(`name: "${name}"
mixes: [{name: "${mix}", threads: [hashjoin, matmul]}]
policies: [icount, {name: "${policy}", use: arpa}]`),
  );
  await reaches("succeeded");
  await heading(name).waitFor();
  await chart().getByText(mix).waitFor();
  await chart().hover();
  const tooltip = await page.locator(".chart-tooltip").textContent();
  expect(tooltip).toContain(mix);
  expect(tooltip).toContain(policy);
  expect(await page.locator("u").count()).toBe(0);

  await page.getByRole("link", { name: "Experiments" }).click();
  await page.getByRole("link", { name }).first().waitFor();
});

test("a failed job is shown with its cause", async () => {
  await submit(() => "mixes: [[matmul]]\npolicies: [icount]\nmaxInstructions: 1M\n");
  await reaches("failed");
  const [job] = (await (await rest("/jobs?onlyFailed=true")).json()) as { failure: string }[];
  assert(job);
  expect(await page.getByRole("region", { name: "1 job failed" }).textContent()).toContain(
    job.failure,
  );
});

test("a running experiment can be cancelled", async () => {
  await submit(() => "mixes: [[hashjoin, matmul]]\npolicies: [icount]\nsampling: none\n");
  await page
    .getByRole("region", { name: "Progress" })
    .getByText(/\d+ of \d+ jobs? done/)
    .waitFor();
  await button("Cancel the experiment").click();
  await button("Yes, cancel").click();
  await reaches("cancelled");
  expect(await (await rest("")).json()).toMatchObject({ state: "cancelled" });
});
