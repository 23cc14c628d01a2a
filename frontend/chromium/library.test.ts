import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { assert, expect, test } from "vitest";
import { parse } from "yaml";
import type { DryRun, Experiment, Report } from "../src/api/types";
import type { MarkovReport, Mechanism, Study } from "../src/library/types";
import { checkAccessibility, expectRefusal, openDashboard, rest } from "./session";

const MATCH = readFileSync(new URL("../../workloads/bin/match", import.meta.url));

async function read<T>(route: string, body?: unknown): Promise<T> {
  return (await rest(body === undefined ? "GET" : "POST", route, body)).json() as Promise<T>;
}

function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

async function choose(page: Page, picker: string, name: string, buffer: Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, picker).click();
  await (await chooser).setFiles({ name, buffer, mimeType: "application/octet-stream" });
}

function stat(page: Page, name: string): Promise<string> {
  return page.getByRole("group", { name, exact: true }).locator("p").last().innerText();
}

async function csvOf(page: Page, chart: Locator): Promise<string[][]> {
  const download = page.waitForEvent("download");
  await chart.getByRole("button", { name: /CSV/ }).first().click();
  const lines = readFileSync(await (await download).path(), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => line.split(","));
}

/** Runs in the page: a round trip to the browser for each click would take seconds in all. */
async function trialLinks(ids: string[]) {
  const link = (text: string) => [...document.links].find((it) => it.textContent === text);
  const trials: (string | null | undefined)[] = [];
  for (const id of ids) {
    link(id)?.click();
    while (![...document.querySelectorAll("h2")].some((it) => it.textContent === id)) {
      await new Promise((resume) => setTimeout(resume));
    }
    trials.push(link("Try it")?.getAttribute("href"));
  }
  return trials;
}

test("a program is uploaded, measured, found again, replaced and deleted", async () => {
  const name = `match-${randomUUID()}`;
  const input = Buffer.from(name);
  const page = await openDashboard("/workloads/upload");
  await choose(page, "Program", name, Buffer.from("#!/bin/sh\n"));
  await page.getByLabel("Arguments").fill("256");
  await choose(page, "Add files", "<b>in.txt", input);
  await choose(page, "Standard input", "empty", Buffer.alloc(0));
  await button(page, "Upload").click();
  await page
    .getByRole("alert")
    .getByText(/program: .*(ELF|script)/)
    .waitFor();
  await expectRefusal(422);
  await checkAccessibility(page);

  await choose(page, "Program", "match", MATCH);
  await button(page, "Upload").click();
  await page.getByText("50K", { exact: true }).click();
  const id = await page.getByRole("heading", { level: 1 }).innerText();
  await rest("HEAD", `/blobs/${createHash("sha256").update(input).digest("hex")}`);
  await page.waitForURL(/interval=50K/);
  await button(page, "Measure it").click();
  await page.getByText(/^Measured /).waitFor();

  await page.reload();
  await page.getByRole("group", { name: "Standard output" }).getByText("match:").waitFor();
  const [survey] = await read<Experiment[]>(`/experiments?workload=${id}`);
  const report = await read<Report>(`/experiments/${survey?.id}/report`);
  const mpki = report.rows[0]?.threads[0]?.perKiloInstruction["l2.misses"] ?? NaN;
  expect(await stat(page, "L2 MPKI")).toBe(mpki.toFixed(3));
  expect(await stat(page, "Class")).toBe(mpki >= 1 ? "MEM" : "ILP");
  await page
    .getByRole("region", { name: "Chosen regions" })
    .getByRole("row", { name: /^0 / })
    .waitFor();
  const timeline = await csvOf(page, page.getByRole("region", { name: "Phase timeline" }));
  const lengths = timeline.filter(([kind]) => kind === "stretch").map((line) => Number(line[3]));
  expect(lengths.reduce((a, b) => a + b)).toBe(report.outputs[id]?.instructions);
  await checkAccessibility(page);

  await button(page, "Publish").click();
  await button(page, "Make private").waitFor();

  // The same program and arguments, without the input file.
  const program = `sha256:${createHash("sha256").update(MATCH).digest("hex")}`;
  await rest("PUT", `/workloads/${id}`, { program, args: ["256"] });
  await page.reload();
  await button(page, "Measure it").waitFor();

  await button(page, `Delete ${id}`).click();
  await button(page, "Yes, delete").click();
  await page.getByRole("link", { name: "hashjoin" }).waitFor();
  await expect.poll(() => page.getByRole("link", { name: id }).count()).toBe(0);
  await checkAccessibility(page);
});

test("a mechanism cites its paper, and each one's trial is a valid spec", async () => {
  const page = await openDashboard("/mechanisms?mechanism=reg-cap");
  await page.getByText("Do and Lin").waitFor();
  await page.getByRole("group", { name: "Combines" }).getByText("flush", { exact: true }).waitFor();
  await checkAccessibility(page);
  const mechanisms = await read<Mechanism[]>("/mechanisms");
  const links = await page.evaluate(
    trialLinks,
    mechanisms.map(({ id }) => id),
  );
  for (const [at, { example }] of mechanisms.entries()) {
    const spec = new URLSearchParams(links[at]?.replace("#/new", "")).get("spec") ?? "";
    expect(parse(spec)).toMatchObject({ policies: [example.baseline, example.policy] });
    await rest("POST", "/dry-run", spec);
  }
  await page
    .getByRole("navigation", { name: "Mechanisms by slot" })
    .getByRole("link", { name: "arpa", exact: true })
    .click();
  await page
    .getByRole("region", { name: "arpa", exact: true })
    .getByText("Try it", { exact: true })
    .click();
  await page.getByText("try-arpa").first().waitFor();

  const unbalanced = "{machine: r10000, mixes: [FP.fft], policies: [icount]}";
  const [advice] = (await read<DryRun>("/dry-run", unbalanced)).advice;
  assert(advice);
  await page.goto(page.url().replace(/\?.*/, `?spec=${encodeURIComponent(unbalanced)}`));
  await page.getByRole("status", { name: "Estimate" }).getByText(advice).waitFor();
});

test("a study shows its claims, figures and curves, and submits its quick size", async () => {
  const study = await read<Study>("/studies/001");
  const page = await openDashboard("/studies");
  await page.getByRole("link", { name: study.title }).click();
  const claims = page.getByRole("table", { name: "Claims" }).getByRole("row");
  await claims.first().waitFor();
  expect(
    await claims.filter({ hasText: "does not hold" }).filter({ hasText: "Cause:" }).count(),
  ).toBe(study.result?.claims.filter(({ verdict }) => verdict === "fails").length);
  await checkAccessibility(page);
  await page.getByRole("tab", { name: "Figures" }).click();
  await page.getByRole("row", { name: /the model at the paper's rates Fig. 11 28 31.4/ }).waitFor();
  await page.getByRole("tab", { name: "Curves" }).click();
  await page.getByText("reg-cap.cap (registers)").first().waitFor();

  const runs = () => read<Experiment[]>("/experiments?tag=study-001");
  const earlier = new Set((await runs()).map(({ id }) => id));
  await button(page, "Run the quick size").click();
  await page.waitForURL(/tag=study-001/);
  const submitted = (await runs()).filter(({ id }) => !earlier.has(id));
  await Promise.all(submitted.map(({ id }) => rest("POST", `/experiments/${id}/cancel`)));
  expect(submitted.map(({ name }) => name).sort()).toEqual(
    study.quickSpecs.map(({ name }) => `001-${name}`).sort(),
  );
});

test("the Markov model is drawn from given rates, and beside an experiment", async () => {
  const { id } = await read<Experiment>("/experiments", {
    name: "<i>caps</i>",
    machine: "msim-8wide",
    workloads: { chase: { args: [256] }, matmul: { args: [256] } },
    mixes: [["chase", "matmul"]],
    policies: ["reg-cap"],
    sweep: { "reg-cap.cap": [8, 16] },
    sampling: { interval: "10K", warmup: "10K", maxRegions: 1 },
  });
  const page = await openDashboard("/markov?pool=8");
  const { cases } = await read<MarkovReport>("/markov?arrival=4,4&release=0.01,0.5&pool=8");
  expect(await stat(page, "Recommended cap")).toBe(`${cases[0]?.recommendedCap} registers`);
  await page.getByLabel("Release rates").fill("0.5,often");
  await button(page, "Predict").click();
  await page.getByRole("alert").getByText("is not a rate").waitFor();
  await expectRefusal(422);

  await expect
    .poll(async () => (await read<Experiment>(`/experiments/${id}`)).state)
    .toBe("succeeded");
  await page.goto(page.url().replace(/\?.*/, `?experiment=${id}`));
  const report = await read<Report>(`/experiments/${id}/report`);
  const [, atCapOf8] = await csvOf(page, page.getByRole("region", { name: "chase+matmul" }));
  expect(Number(atCapOf8?.[2])).toBeCloseTo(report.rows[0]?.metrics.throughput ?? NaN, 9);
  await checkAccessibility(page);
});
