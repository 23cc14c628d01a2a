import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";
import { assert, beforeEach, expect, test } from "vitest";
import type { Experiment, Report } from "../src/api/types";
import type { JobRecord, JobStatus } from "../src/jobs/types";
import { checkAccessibility, expectRefusal, openDashboard, rest } from "./session";

const SPEC = `
name: "why <b>so</b>"
workloads: {join: {program: hashjoin, args: ["256"]}, product: {program: matmul, args: ["256"]}}
mixes: [[join, product]]
policies: [icount, {name: quick, use: {arpa: {epoch: 2048}}}]
sampling: {interval: 50K, warmup: 10K, settle: 10K, maxRegions: 2, tuples: 2}
`;

let experiment = "";
let report: Report;
let job = "";

async function read<T>(route: string): Promise<T> {
  return (await (await rest("GET", route)).json()) as T;
}

async function run(spec: string): Promise<string> {
  const { id } = (await (await rest("POST", "/experiments", spec)).json()) as Experiment;
  const route = `/experiments/${id}`;
  await expect
    .poll(async () => (await read<Experiment>(route)).finishedAt, { timeout: 100_000 })
    .toBeDefined();
  return route;
}

async function download(page: Page, button: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await file.path(), "utf8");
}

async function results() {
  experiment ||= await run(SPEC);
  report = await read<Report>(`${experiment}/report`);
  job = `${experiment}/jobs/${report.rows[1]?.tuples[0]?.job ?? ""}`;
}

beforeEach(results);

test("a row stands beside the baseline's, and leads to a job's share and CIPRE", async () => {
  const page = await openDashboard(`${experiment}/rows/1`);
  const [before, now] = report.rows.map((row) => row.metrics.throughput?.toFixed(3));
  const throughput = page.getByRole("row", { name: /^Throughput/ });
  await page.getByRole("link", { name: "why <b>so</b>" }).waitFor();
  expect((await throughput.getByRole("cell").allInnerTexts()).slice(0, 2)).toEqual([now, before]);
  await page.getByRole("row", { name: "arpa.epoch 2048" }).waitFor();
  expect(await page.getByRole("region", { name: "Provenance" }).innerText()).toContain(
    report.modelVersion,
  );

  const stalls = await download(page, page.getByRole("button", { name: /Stall stacks.*CSV/ }));
  const stack = stalls.split("\n")[1]?.split(",").slice(1).map(Number) ?? [];
  expect(stack.reduce((sum, part) => sum + part)).toBeCloseTo(
    1 / (report.rows[1]?.threads[0]?.ipc ?? 0),
  );
  await checkAccessibility(page);

  await page.getByRole("link", { name: /^Job / }).first().click();
  const cipre = await download(page, page.getByRole("button", { name: /CIPRE.*CSV/ }));
  const [, second, third] = (await read<JobRecord>(job)).result?.measurement?.epochs ?? [];
  assert(second && third);
  const committed = (third.ipc[0] ?? 0) * (third.endCycle - second.endCycle);
  expect(Number(cipre.split("\n")[3]?.split(",")[1])).toBeCloseTo(
    committed / (288 * (third.share[0] ?? 0)),
  );
  await checkAccessibility(page);
});

test("a trace is drawn, walked by keyboard, shared and downloaded", async () => {
  const page = await openDashboard(`${job}?view=trace`);
  await page.getByLabel("Length").fill("300");
  await page.getByRole("button", { name: "Trace", exact: true }).click();
  const diagram = page.getByRole("application", { name: "Pipeline diagram" });
  const selected = page.getByRole("status", { name: "Selected instruction" });
  const saved = await download(page, page.getByRole("button", { name: "Download for Konata" }));
  expect(saved).toBe(await (await rest("GET", `${job}/trace?cycles=300`)).text());
  const labels = saved
    .split("\n")
    .flatMap((line) => (line.startsWith("L") ? line.split("\t").slice(3) : []));

  const picture = () =>
    diagram.locator("canvas").evaluate((it: HTMLCanvasElement) => it.toDataURL());
  const first = await picture();
  await diagram.press("End");
  await expect.poll(() => selected.textContent()).toContain(labels.at(-1));
  await expect.poll(picture).not.toBe(first);
  expect(await diagram.evaluate((it) => it.scrollTop)).toBeGreaterThan(0);
  const exported = (format: string) =>
    download(
      page,
      page.getByRole("button", { name: `Download the pipeline diagram as ${format}` }),
    );
  expect(await exported("SVG")).toContain(`>${labels.at(-1) ?? ""}</text>`);
  expect((await exported("PNG")).slice(1, 4)).toBe("PNG");
  expect((await exported("CSV")).trim().split("\n")).toHaveLength(1 + labels.length);
  await diagram.press("ArrowUp");
  await expect.poll(() => page.url()).toContain(`at=${labels.length - 2}`);
  await checkAccessibility(page);

  await page.reload();
  await expect.poll(() => selected.textContent()).toContain(labels.at(-2));
  await expect.poll(() => diagram.evaluate((it) => it.scrollTop)).toBeGreaterThan(0);

  await page.goto(page.url().replace("start=0", "start=999999999"));
  await page.getByText(/start within them/).waitFor();
  await expectRefusal(422);
});

test("a profile shows its regions and output, and a failed job its cause", async () => {
  const [profile] = await read<JobStatus[]>(`${experiment}/jobs`);
  const page = await openDashboard(`${experiment}/jobs/${profile?.id ?? ""}`);
  const regions = page.getByRole("group", { name: "Regions of join" });
  await regions.waitFor();
  expect(await regions.getByRole("rowheader").count()).toBe(report.regions.join?.length);
  expect(await page.getByRole("region", { name: "Output" }).textContent()).toContain(
    report.outputs.join?.stdout,
  );

  const broken = await run(
    "{mixes: [[matmul]], policies: [icount], sampling: none, maxInstructions: 5000}",
  );
  const [failed] = await read<JobStatus[]>(`${broken}/jobs?onlyFailed=true`);
  assert(failed?.failure);
  await page.goto(page.url().replace(/#.*/, `#${broken}/rows/0`));
  await page.getByRole("heading", { name: "No figures" }).waitFor();
  await page.getByRole("link", { name: failed.id.slice(0, 8) }).click();
  await page.getByRole("alert").filter({ hasText: failed.failure }).waitFor();
});
