import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import type { Experiment, JobStatus, Report } from "../src/api/types";
import { SAMPLING } from "../src/composer/vocabulary";
import {
  checkAccessibility,
  expectRefusal,
  home,
  openDashboard,
  openPage,
  rest,
  token,
} from "./session";

const SIMULATING = { timeout: 240_000 };
const PASSWORD = "correct horse battery";

let page: Page;

const button = (name: string, within: Page | Locator = page) =>
  within.getByRole("button", { name, exact: true });
const link = (name: string) => page.getByRole("link", { name, exact: true });
const heading = (name: string) => page.getByRole("heading", { name, exact: true });
const tab = (name: string) => page.getByRole("tab", { name, exact: true });
const input = (name: string, within: Page | Locator = page) =>
  within.getByLabel(new RegExp(`^${name}( \\*)?$`)).and(page.locator("input, select"));
const editor = () => page.getByRole("textbox", { name: "Spec" });
const specText = async () => (await editor().locator(".cm-line").allTextContents()).join("\n");
const reaches = (state: string) =>
  page.getByText(state, { exact: true }).first().waitFor(SIMULATING);
/** The REST route of the experiment on the page. */
const route = () => /\/experiments\/[\w-]+/.exec(page.url())?.[0] ?? "";
/** Other tests, and earlier runs, share the service. */
const unique = (prefix: string) => `${prefix}-${Date.now().toString(36)}`;
const composing = (spec: string) => `/new?spec=${encodeURIComponent(spec)}`;

async function get<T>(path: string): Promise<T> {
  return (await (await rest("GET", path)).json()) as T;
}

async function add(label: string, name: string, within: Page | Locator = page) {
  await input(label, within).fill(name);
  await page
    .getByRole("option")
    .filter({ has: page.getByText(name, { exact: true }) })
    .click();
}

async function signInAs(name: string, password: string) {
  await input("Name").fill(name);
  await input("Password").fill(password);
  await button("Sign in").click();
}

async function signOut(name: string) {
  await button(name).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await heading("Sign in to Weft").waitFor();
}

test("from signing in to a figure for a paper", async () => {
  const [user, group] = [unique("ada"), unique("group")];
  await rest("POST", "/users", { name: user, password: PASSWORD });
  await rest("POST", "/groups", { name: group });
  await rest("PUT", `/groups/${group}/members/${user}`, { role: "member" });
  page = await openPage();
  await page.goto(home);
  await heading("Sign in to Weft").waitFor();
  await checkAccessibility(page);
  await signInAs(user, PASSWORD);

  await upload();
  await compose(`${group}/product`);
  await button("Submit").click();
  await page.getByRole("progressbar", { name: "Jobs done" }).waitFor({ state: "attached" });
  await reaches("succeeded");
  expect(await get(route())).toMatchObject({ owner: user, group, tags: ["paper"], priority: 3 });

  const wide = route();
  await drillDown(await get<Report>(`${wide}/report`));

  await link("wide").click();
  await link("Clone").click();
  await page.getByRole("status", { name: "Estimate" }).getByText("under a second").waitFor();
  await input("Experiment name").fill("narrow");
  await add("Change a setting", "rob.entries");
  await input("rob.entries").fill("128");
  await button("Submit").click();
  await reaches("succeeded");
  await compare(wide, route());
});

async function upload() {
  await link("Workloads").click();
  await page
    .getByRole("link", { name: /^Upload/ })
    .first()
    .click();
  const files = {
    Program: {
      name: "product",
      buffer: await readFile(new URL("../../workloads/bin/matmul", import.meta.url)),
    },
    // A new input makes new jobs, so that there is progress to see.
    "Add files": { name: "in.txt", buffer: Buffer.from(unique("input")) },
  };
  for (const [picker, file] of Object.entries(files)) {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(picker).click()]);
    await chooser.setFiles({ ...file, mimeType: "application/octet-stream" });
  }
  await page.getByLabel("Arguments").fill("64");
  await button("Upload").click();
  await button("Measure it").waitFor();
}

/** Builds a small spec with the form alone. */
async function compose(workload: string) {
  await link("Compose").click();
  await input("Experiment name").fill("wide");
  await add("Give arguments to", "hashjoin");
  await input("Arguments of hashjoin").fill("64");
  await button("Remove mix 2").click();
  await button("Remove matmul", page.getByRole("group", { name: "Mix 1" })).click();
  await add("Add a thread", workload);
  await button("Remove policy 3").click();
  await button("Remove policy 2").click();
  await button("Edit", page.getByRole("group", { name: "Policy 2" })).click();
  await input("arpa.epoch").fill("1024");
  await add("Sweep a setting", "iq.entries");
  await input("Values of iq.entries").fill("32, 64");
  for (const [label, value] of Object.entries({
    Interval: "20K",
    "Warm-up": "5K",
    Settle: "5K",
    Regions: "2",
    Tuples: "1",
  })) {
    await input(label).fill(value);
  }
  await input("Tags").fill("paper");
  await input("Priority").fill("3");
  expect((await specText()).replace(/^#.*\n/gm, "")).toBe(`name: wide
machine: smt-8wide
mixes:
  - [hashjoin, ${workload}]
policies:
  - icount
  - {use: {arpa: {epoch: 1024}}}
baseline: icount
sampling: {interval: 20K, warmup: 5K, settle: 5K, maxRegions: 2, tuples: 1}
workloads:
  hashjoin: {args: [64]}
sweep:
  iq.entries: [32, 64]
`);
  await page.getByText("1 mix × 4 configurations").waitFor();
  await checkAccessibility(page);
}

/** From the first bar to its row, and on to one of its jobs. */
async function drillDown({ rows: [row] }: Report) {
  const figure = row?.metrics.weightedIpc?.toFixed(3) ?? "";
  const label = page
    .getByRole("img", { name: "Weighted IPC by mix", exact: true })
    .locator("text", { hasText: /^\d\.\d{3}/ })
    .first();
  expect(await label.textContent()).toBe(figure);
  await checkAccessibility(page);
  await label.click({ position: { x: 10, y: 40 }, force: true });
  await page.waitForURL(/\/rows\/0$/);
  await page
    .getByRole("row", { name: /^Weighted IPC/ })
    .getByText(figure)
    .first()
    .waitFor();
  await link(`Job ${row?.tuples[0]?.job.slice(0, 8) ?? ""}`)
    .first()
    .click();
  await page.getByRole("img", { name: /^Stall stacks/ }).waitFor();
  await page.waitForURL(/\/jobs\//);
  await checkAccessibility(page);
}

async function compare(wide: string, narrow: string) {
  await link("Experiments").click();
  await input("Compare wide").click();
  await page.getByText("baseline", { exact: true }).waitFor();
  await input("Compare narrow").click();
  await link("Compare 2").click();
  const differences = page.getByRole("table", { name: "Ratios and differences" }).locator("code");
  await differences.first().waitFor();
  expect(new Set(await differences.allTextContents())).toEqual(new Set(["rob.entries"]));
  await checkAccessibility(page);

  expect((await download("Throughput against wide as SVG")).toString()).toMatch(/^<svg.*narrow/s);
  const [baseline = "", experiment = ""] = [wide, narrow].map((path) =>
    path.replace("/experiments/", ""),
  );
  const served = await rest(
    "GET",
    `/comparison?baseline=${baseline}&experiment=${experiment}&format=csv`,
  );
  expect(await download("the comparison as CSV")).toEqual(Buffer.from(await served.arrayBuffer()));
}

async function download(what: string): Promise<Buffer> {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(`Download ${what}`).click(),
  ]);
  return readFile(await file.path());
}

test("the link signs in under the content security policy, and its token leaves the address", async () => {
  page = await openPage();
  const response = await page.goto(`${home}#token=${token}`);
  await heading("Experiments").waitFor();
  expect(response?.headers()["content-security-policy"]).toContain("script-src 'self';");
  expect(page.url()).toBe(`${home}#/`);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await page.locator(":focus").evaluate((it) => it.tagName)).toBe("MAIN");

  const scheme = () => page.locator("html").getAttribute("data-mantine-color-scheme");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(scheme).toBe("dark");
  await checkAccessibility(page);
  await button("Use the light theme").click();
  await page.reload();
  await expect.poll(scheme).toBe("light");
});

test("a wrong token is refused, and the right one leads to the page that was asked for", async () => {
  page = await openPage();
  await page.goto(`${home}#/?page=1000`);
  for (const attempt of ["wrong", token]) {
    await tab("With a token").click();
    await input("Token").fill(attempt);
    await button("Sign in").click();
    await (
      attempt === token ? button("admin") : page.getByText("does not accept that token")
    ).waitFor();
  }
  await expectRefusal(401);
  expect(page.url()).toBe(`${home}#/?page=1000`);
});

test("an operator adds and removes a member, who changes their password and manages a token", async () => {
  const [user, group] = [unique("grace"), unique("lab")];
  page = await openDashboard("/account?tab=users");
  await button("New user").click();
  await input("Name").fill(user);
  await input("Password").fill(PASSWORD);
  await button("Save the user").click();
  await button(`Edit ${user}`).waitFor();
  await tab("Groups").click();
  await input("Name", page.getByRole("region", { name: "New group" })).fill(group);
  await button("Add the group").click();
  const panel = page.getByRole("region", { name: group });
  await input("User", panel).fill(user);
  await button("Add the member", panel).click();
  await input(`Role of ${user}`).selectOption("admin");
  await expect
    .poll(() => get("/users"))
    .toContainEqual(expect.objectContaining({ groups: [{ user, group, role: "admin" }] }));
  await checkAccessibility(page);
  await button(`Remove ${user} from ${group}`).click();
  await button("Yes, remove").click();
  await panel.getByText("0 members").waitFor();
  expect(await get("/users")).toContainEqual(expect.objectContaining({ name: user, groups: [] }));

  await signOut("admin");
  await signInAs(user, "not the password");
  await page.getByText("the name or the password is wrong").waitFor();
  await expectRefusal(401);
  await signInAs(user, PASSWORD);
  await tab("Password").click();
  expect(await tab("Users").count()).toBe(0);
  await input("Present password").fill(PASSWORD);
  await input("New password").fill(`${PASSWORD} staple`);
  await input("The same again").fill(`${PASSWORD} staple`);
  await button("Save the password").click();
  await page.getByText("The password is saved.").waitFor();
  await rest("POST", "/sign-in", { name: user, password: `${PASSWORD} staple` });

  const statusWith = async (secret: string | null) =>
    (await fetch(`${home}api/v1/me`, { headers: { Authorization: `Bearer ${secret}` } })).status;
  await tab("Tokens").click();
  await input("Name").fill("laptop");
  await button("Make a token").click();
  const secret = await input("The new token").inputValue();
  expect(await statusWith(secret)).toBe(200);
  await button("Revoke laptop").click();
  await button("Yes, revoke").click();
  await expect.poll(() => statusWith(secret)).toBe(401);

  const session = await page.evaluate(() => localStorage.getItem("weft.token"));
  expect(await statusWith(session)).toBe(200);
  await signOut(user);
  expect(await statusWith(session)).toBe(401);
});

test("the editor marks a fault in place and completes its mending, and the form follows", async () => {
  page = await openDashboard(
    composing("name: 010 # kept\nmixes: [[matmul]]\npolicies:\n  - icount\n  - hill\n"),
  );
  await button("Line 5").waitFor();
  await expectRefusal(422);
  await expect
    .poll(() => editor().locator(".cm-lintRange-error").allTextContents())
    .toEqual(["- hill"]);
  expect(await button("Submit").isDisabled()).toBe(true);
  await checkAccessibility(page);

  await button("Line 5").click();
  await page.keyboard.press("End");
  await page.keyboard.press("Control+Space");
  await page.getByRole("option", { name: "hill-climbing" }).click();
  await page.getByRole("group", { name: "Policy 2" }).getByText("hill-climbing").waitFor();
  await page.getByText("1 mix × 2 configurations").waitFor();
  await expect.poll(() => editor().locator(".cm-lintRange-error").count()).toBe(0);

  await input("Change a setting").click();
  await page.getByRole("option", { name: /^width/ }).waitFor();
  await checkAccessibility(page);
  await add("Change a setting", "l2.size");
  await page.reload();
  await expect.poll(specText).toBe(`name: 010 # kept
mixes: [[matmul]]
policies:
  - icount
  - hill-climbing
machine:
  preset: smt-8wide
  set: {l2.size: 1MiB}
`);
});

/** The form has its own copy of the defaults, which REST gives only with a result. */
async function samplingPlaceholders() {
  const defaults: Record<string, number> = {};
  for (const { key, label } of SAMPLING) {
    const shown = (await input(label).getAttribute("placeholder")) ?? "";
    defaults[key] = Number(shown.replace("M", "e6"));
  }
  return defaults;
}

test("a failed job shows its cause and is retried; its experiment is published, found and deleted", async () => {
  const [name, tag] = ["<u>name</u>", unique("<u>tag</u>")];
  page = await openDashboard(
    composing(`name: "${name}"\nmixes: [[matmul]]\npolicies: [icount]\nmaxInstructions: 1M\n`),
  );
  const defaults = await samplingPlaceholders();
  await button("Submit").click();
  await reaches("failed");
  const path = route();
  expect(await get(`${path}/rows/0/provenance`)).toMatchObject({ sampling: defaults });
  const [job] = await get<JobStatus[]>(`${path}/jobs?onlyFailed=true`);
  expect(
    await page.getByRole("region", { name: "1 job failed" }).locator("pre").textContent(),
  ).toBe(job?.failure);
  for (const retry of ["Retry", "Retry all"]) {
    const { finishedAt = "" } = await get<Experiment>(path);
    await Promise.all([page.waitForResponse(/\/retry/), button(retry).click()]);
    await expect
      .poll(async () => ((await get<Experiment>(path)).finishedAt ?? "") > finishedAt, SIMULATING)
      .toBe(true);
    await reaches("failed");
  }
  await checkAccessibility(page);

  await button("Manage").click();
  await page.getByRole("switch", { name: "Published" }).check();
  await input("Tags").fill(tag);
  await input("Priority").fill("-5");
  await button("Save").click();
  await link(tag).click();
  expect(await get(path)).toMatchObject({ published: true, tags: [tag], priority: -5 });
  await page.getByText(/^1 experiment\./).waitFor();
  expect(await page.locator("u").count()).toBe(0);
  await input("State").selectOption("succeeded");
  await heading("No experiment matches").waitFor();
  await input("State").selectOption("failed");

  await link(name).click();
  await button("Manage").click();
  await button("Delete the experiment").click();
  await button("Yes, delete").click();
  await heading("Experiments").waitFor();
  await expect(rest("GET", path)).rejects.toThrow("404");
});

test("a running experiment can be cancelled", async () => {
  page = await openDashboard(
    composing("mixes: [[hashjoin, matmul]]\npolicies: [icount]\nsampling: none\n"),
  );
  await button("Submit").click();
  await page.getByText(/\d+ of \d+ jobs? done/).waitFor();
  const workers = page.getByRole("list", { name: "Workers" });
  await workers
    .getByText(/slots? busy/)
    .first()
    .waitFor();
  await workers
    .getByText(/^\w+ of (hashjoin|matmul)/)
    .first()
    .waitFor();
  await checkAccessibility(page);
  await button("Cancel the experiment").click();
  await button("Yes, cancel").click();
  await reaches("cancelled");
  expect(await get(route())).toMatchObject({ state: "cancelled" });
  expect(await get(`${route()}/jobs?onlyRunning=true`)).toEqual([]);
  await expect(get(`${route()}/jobs?onlyRunning=true&onlyFailed=true`)).rejects.toThrow("400");
});
