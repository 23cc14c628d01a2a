import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";
import { beforeAll, expect, test, vi } from "vitest";
import type { Experiment, Report } from "../src/api/types";
import type { Comparison } from "../src/compare/queries";
import { checkAccessibility, openDashboard, rest } from "./session";

const SIMULATING = { timeout: 110_000, interval: 250 };
const [MIX, POLICY] = ["<u>{a|mix}</u>", "=<u>{b}&amp;</u>"];
/** Unlike any name that an earlier run has left. */
const NARROW = `narrow-${Date.now()}`;
const COMMON = `
workloads: {hashjoin: {args: ["64"]}, matmul: {args: ["64"]}}
mixes: [{name: "${MIX}", threads: [hashjoin, matmul]}, [matmul, matmul]]
sampling: {interval: 10K, warmup: 2K, settle: 2K, maxRegions: 1, tuples: 1}`;

let ids: Record<"swept" | "narrow" | "unlike", string>;
let report: Report;

async function json<T>(method: string, route: string, body?: string): Promise<T> {
  return (await (await rest(method, route, body)).json()) as T;
}

async function run(spec: string): Promise<string> {
  const { id } = await json<Experiment>("POST", "/experiments", spec + COMMON);
  const state = async () => (await json<Experiment>("GET", `/experiments/${id}`)).state;
  await vi.waitUntil(async () => (await state()) === "succeeded", SIMULATING);
  return id;
}

beforeAll(async () => {
  const [swept, narrow, unlike] = await Promise.all([
    run(`name: swept
policies: [icount, {name: "${POLICY}", use: {arpa: {floorPercent: 90}}}]
sweep: {iq.entries: [48, 80], rob.entries: [128, 256]}`),
    run(`name: ${NARROW}\npolicies: [{name: small, use: icount, set: {lsq.entries: 16}}]`),
    run(`name: unlike\npolicies: [static-partition]\nstop: all`),
  ]);
  ids = { swept, narrow, unlike };
  report = await json<Report>("GET", `/experiments/${swept}/report`);
});

const openReport = (choice = "") => openDashboard(`/experiments/${ids.swept}?${choice}`);
const chart = (page: Page, name: string) => page.getByRole("img", { name, exact: true });
const threeDecimals = (value: number | undefined) => value?.toFixed(3);
const percentage = (text: string) => Number.parseFloat(text.replace("−", "-"));
const figuresIn = (drawn: Locator) =>
  drawn.locator("text", { hasText: /^\d+\.\d{3}†?$/ }).allTextContents();

async function download(page: Page, what: string, format: string) {
  const button = page.getByRole("button", { name: `Download ${what} as ${format}`, exact: true });
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

async function served(route: string) {
  return Buffer.from(await (await rest("GET", route)).arrayBuffer());
}

function show(page: Page, view: string) {
  return page.getByRole("radiogroup", { name: "View" }).getByText(view, { exact: true }).click();
}

test("the answer, bars and table have the figures that REST gives, at an address that keeps them", async () => {
  const page = await openReport();
  await page.getByLabel("Metric", { exact: true }).selectOption("throughput");
  await page.getByLabel("iq.entries", { exact: true }).selectOption({ label: "80" });
  await page.waitForURL(/metric=throughput.*iq.entries%3D80/);
  await page.reload();

  const rows = report.rows.slice(8, 12);
  expect(rows.map((row) => [row.sweep, row.starved])).toEqual(
    Array(4).fill([{ "iq.entries": 80, "rob.entries": 128 }, false]),
  );
  // A policy's bars are drawn together, so the labels come policy by policy.
  const labels = [0, 2, 1, 3].map((at) => threeDecimals(rows[at]?.metrics.throughput));
  await expect.poll(() => figuresIn(chart(page, "Throughput by mix"))).toEqual(labels);

  const line = report.summary.filter(({ metric, class: of }) => metric === "throughput" && !of)[2];
  const change = await page.getByRole("table", { name: "Against" }).locator("td b").innerText();
  expect(percentage(change)).toBeCloseTo(100 * ((line?.ratio ?? NaN) - 1), 1);
  expect(await page.getByRole("region", { name: "Answer" }).innerText()).toContain("only 2 mixes");
  expect(await page.getByRole("note").getByRole("listitem").allTextContents()).toEqual(
    report.warnings.slice(0, 3),
  );
  await checkAccessibility(page);

  await show(page, "Table");
  const threads = page.getByRole("region", { name: "Threads" });
  await expect
    .poll(() => threads.locator("tbody td").allTextContents())
    .toEqual(
      rows.flatMap((row) => [
        threeDecimals(row.metrics.throughput),
        ...row.threads.map(({ ipc, aloneIpc }) => [ipc, aloneIpc].map(threeDecimals).join(" / ")),
      ]),
    );
  await checkAccessibility(page);
  await threads.getByRole("link", { name: POLICY }).last().press("Enter");
  await page.waitForURL(/\/rows\/11$/);
});

test("names with markup stay text, and a bar or a cell leads to its row", async () => {
  const page = await openReport();
  const bars = chart(page, "Weighted IPC by mix");
  await bars.getByText(MIX).waitFor();
  const label = bars.locator("text", { hasText: /^\d+\.\d{3}†?$/ }).nth(2);
  const belowLabel = { position: { x: 10, y: 40 }, force: true };
  await label.hover(belowLabel);
  const tooltip = await page.locator(".chart-tooltip").textContent();
  expect(tooltip).toContain(MIX);
  expect(tooltip).toContain(POLICY);
  expect(await page.locator("u").count()).toBe(0);
  await label.click(belowLabel);
  await page.waitForURL(/\/rows\/1$/);

  await page.goBack();
  await show(page, "Heat map");
  const cells = chart(page, "Weighted IPC by mix and policy").getByText("+0.0%");
  await cells.nth(1).click({ force: true });
  await page.waitForURL(/\/rows\/2$/);
});

test("the other views draw", async () => {
  const page = await openReport("view=sweep");
  await chart(page, "Weighted IPC against iq.entries").getByText("48", { exact: true }).waitFor();
  await chart(page, "Weighted IPC by iq.entries and rob.entries")
    .getByText("256", { exact: true })
    .waitFor();
  await show(page, "Fairness");
  await chart(page, "Throughput against fairness").getByText("instructions per cycle").waitFor();
  const slowdowns = report.rows
    .slice(0, 2)
    .flatMap((row) => row.threads.map(({ ipc, aloneIpc }) => threeDecimals(aloneIpc / ipc)));
  await expect.poll(() => figuresIn(chart(page, "Slowdown of each thread"))).toEqual(slowdowns);
  await show(page, "Energy");
  await chart(page, "Energy by structure").getByText("rob", { exact: true }).waitFor();
  await show(page, "Pareto");
  await chart(page, "Throughput against energy").getByText("Pareto front").waitFor();
  await page.getByLabel("Cost", { exact: true }).selectOption("area");
  await chart(page, "Throughput against area").getByText("Area (mm²)").waitFor();
  const designs = (await download(page, "Throughput against area", "CSV")).bytes.toString();
  expect(designs.match(/iq.entries=\d+, rob.entries=\d+/g)).toHaveLength(8);
  expect(designs).toMatch(/iq.entries=48, rob.entries=128",[\d.]+,[\d.]+,yes/);
  await show(page, "Program output");
  await expect
    .poll(() => page.locator("pre").allTextContents())
    .toEqual(Object.values(report.outputs).map(({ stdout }) => stdout));
});

test("exports are dark on white under the dark theme, and downloads are what REST gives", async () => {
  const page = await openReport();
  const title = "Weighted IPC by mix";
  await page.emulateMedia({ colorScheme: "dark" });
  await chart(page, title).locator('text[fill="#dcdfe3"]').first().waitFor();

  const svg = await download(page, title, "SVG");
  expect(svg.name).toBe("weighted-ipc-by-mix.svg");
  expect(svg.bytes.toString()).toMatch(/<rect [^>]*fill="(#ffffff|rgb\(255,255,255\))"/);
  expect(svg.bytes.toString()).toMatch(/fill="#212529"[^>]*>&lt;u&gt;\{a\|mix\}/);
  expect(svg.bytes.toString()).not.toContain("#dcdfe3");

  const png = (await download(page, title, "PNG")).bytes;
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(3000);

  expect((await download(page, title, "CSV")).bytes.toString().split("\n")[2]).toBe(
    `${MIX},"'${POLICY}",${report.rows[1]?.metrics.weightedIpc ?? ""},`,
  );

  for (const [label, extension] of Object.entries({
    CSV: "csv",
    JSON: "json",
    LaTeX: "tex",
    SVG: "svg",
  })) {
    expect(await download(page, "the report", label)).toEqual({
      name: `swept.${extension}`,
      bytes: await served(`/experiments/${ids.swept}/report?format=${label.toLowerCase()}`),
    });
  }
});

test("a comparison is chosen in the page, and gives ratios, differences and reasons", async () => {
  const page = await openDashboard(`/compare?experiment=${ids.unlike}&experiment=${ids.swept}`);
  await page.getByRole("combobox", { name: "Baseline experiment" }).fill(NARROW);
  await page.getByRole("option", { name: NARROW }).click();
  await page.getByLabel("Baseline policy").selectOption("small");
  await page.waitForURL(/policy=small/);

  const route = `/comparison?baseline=${ids.narrow}&experiment=${ids.unlike}&experiment=${ids.swept}&policy=small`;
  const { entries } = await json<Comparison>("GET", route);
  const lines = page.getByRole("table", { name: "Ratios and differences" }).locator("tbody tr");
  await expect
    .poll(() => lines.nth(1).locator("code").allTextContents())
    .toEqual(entries[1]?.differences.map(({ key }) => key));
  await expect
    .poll(() => lines.getByText("×").allTextContents())
    .toEqual(entries.slice(1).map(({ ratios }) => `× ${threeDecimals(ratios.weightedIpc) ?? ""}`));
  expect(await lines.nth(1).innerText()).toContain("lsq.entries 16 → ");
  expect(await page.getByRole("note").innerText()).toContain("unlike: the stop rule differs.");
  await chart(page, `Weighted IPC against ${NARROW}`).getByText("× no figure").waitFor();
  await checkAccessibility(page);

  for (const label of ["CSV", "LaTeX"]) {
    expect((await download(page, "the comparison", label)).bytes).toEqual(
      await served(`${route}&format=${label.toLowerCase()}`),
    );
  }
});
