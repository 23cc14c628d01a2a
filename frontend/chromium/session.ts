// Drives the page of a running service, whose sign-in link is $WEFT_LINK.
import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, assert, beforeEach, expect } from "vitest";
import { launch } from "./browser";

const [linkHome, linkToken] = (process.env.WEFT_LINK ?? "").split("#token=");
assert(linkHome && linkToken, "Set WEFT_LINK to the sign-in link that weft serve prints.");

/** The dashboard's address, which ends in a slash. */
export const home = linkHome;
export const token = linkToken;

let browser: Promise<Browser> | undefined;
let pagesOfTest: Page[] = [];
/** Console errors (policy violations among them), exceptions and requests to other hosts. */
let complaints: string[] = [];

beforeEach(() => {
  pagesOfTest = [];
});

afterEach(async () => {
  await Promise.all(pagesOfTest.map((page) => page.close()));
  expect(complaints.splice(0)).toEqual([]);
});

afterAll(async () => (await browser)?.close());

/** A blank page with nobody signed in. Any console error on it fails the test. */
export async function openPage(): Promise<Page> {
  browser ??= launch();
  const page = await (
    await browser
  ).newPage({ viewport: { width: 1280, height: 900 }, reducedMotion: "reduce" });
  pagesOfTest.push(page);
  page.setDefaultTimeout(60_000);
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url().includes(home) || complaints.push(request.url()));
  return page;
}

/** A page signed in as the operator, at a route such as `/workloads`. */
export async function openDashboard(route = "/"): Promise<Page> {
  const page = await openPage();
  await page.goto(`${home}#token=${token}`);
  await page.getByRole("navigation").first().waitFor();
  await page.goto(`${home}#${route}`);
  return page;
}

/** Excuses the errors that Chromium logs for refused requests, of which there must be one or more. */
export async function expectRefusal(status: number) {
  const isRefusal = (complaint: string) => complaint.includes(`status of ${status}`);
  await expect.poll(() => complaints.some(isRefusal)).toBe(true);
  complaints = complaints.filter((complaint) => !isRefusal(complaint));
}

/** Fails on any serious or critical finding of axe. */
export async function checkAccessibility(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] }),
  );
  const findings = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect(findings).toEqual([]);
}

/**
 * Calls a route such as `/experiments` as the operator, and fails if it is refused. A string is
 * sent as YAML, bytes as they are, and anything else as JSON.
 */
export async function rest(method: string, route: string, body?: unknown): Promise<Response> {
  const [type, content] = encode(body);
  const response = await fetch(`${home}api/v1${route}`, {
    method,
    headers: { Authorization: `Bearer ${token}`, ...(content !== undefined && type) },
    body: content,
  });
  if (!response.ok) {
    throw new Error(`${method} ${route}: ${response.status} ${await response.text()}`);
  }
  return response;
}

function encode(body: unknown): [Record<string, string>, BodyInit | undefined] {
  if (body instanceof Uint8Array) {
    return [{ "Content-Type": "application/octet-stream" }, new Uint8Array(body)];
  }
  return typeof body === "string"
    ? [{ "Content-Type": "application/yaml" }, body]
    : [{ "Content-Type": "application/json" }, JSON.stringify(body)];
}
