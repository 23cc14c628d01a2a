import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { acceptSignInLink, signIn, signOut } from "../access/token";
import type { Experiment, Report } from "../api/types";
import { report, row, UNMEASURED } from "../testing/reports";
import { App } from "./App";

// These are the states that a real service cannot be put in at will; chromium/ has the others.

const PATIENTLY = { timeout: 20_000 };

const ME = { name: "admin", operator: true, hasPassword: false, groups: [] };

const ENDED: Experiment = {
  id: "1",
  name: "test",
  state: "cancelled",
  group: "default",
  owner: "admin",
  published: false,
  priority: 0,
  tags: [],
  workloads: [],
  mechanisms: [],
  modelVersion: "1",
  createdAt: "2026-01-01T00:00:00Z",
  jobs: { total: 9, done: 5, failed: 0, reused: 0, running: 0 },
};

function open(route: string, answer: (path: string, request: Request) => Response) {
  vi.stubGlobal("fetch", (request: Request) =>
    Promise.resolve(new URL(request.url).pathname).then((path) =>
      path.endsWith("/me") ? Response.json(ME) : answer(path, request),
    ),
  );
  signIn("secret");
  location.hash = route;
  render(<App />);
}

function openReport(shown: Report, experiment = ENDED) {
  open("/experiments/1", (path) => Response.json(path.endsWith("/report") ? shown : experiment));
}

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test("an empty installation offers the studies, and runs the quick start in one click", async () => {
  const sent: Promise<string>[] = [];
  open("/", (path, request) => {
    if (request.method === "POST") {
      sent.push(request.text());
      return Response.json(ENDED);
    }
    if (path.includes("/experiments/")) {
      return Response.json(path.endsWith("/report") ? report([]) : ENDED);
    }
    const items = path.endsWith("/studies") ? [{ name: "000", title: "ARPA", paper: "" }] : [];
    return Response.json(items, { headers: { "X-Total-Count": "0" } });
  });
  screen.getByRole("status", { name: "Loading the experiments" });
  await screen.findByRole("link", { name: "ARPA" }, PATIENTLY);
  fireEvent.click(screen.getByRole("button", { name: "Run the quick start" }));
  await waitFor(() => {
    expect(location.hash).toBe("#/experiments/1");
  }, PATIENTLY);
  expect(await Promise.all(sent)).toEqual([expect.stringContaining("name: quickstart")]);
});

test("a server that is down is named as the cause, and can be tried again", async () => {
  let down = true;
  open("/", () => {
    if (down) {
      throw new TypeError("Failed to fetch");
    }
    return Response.json([ENDED], { headers: { "X-Total-Count": "1" } });
  });
  const alert = await screen.findByRole("alert", {}, PATIENTLY);
  expect(alert.textContent).toContain("The server does not answer");
  down = false;
  fireEvent.click(screen.getByRole("button", { name: "Try again" }));
  await screen.findByRole("link", { name: "test" }, PATIENTLY);
  expect(screen.queryByRole("alert")).toBeNull();
});

test("a proxy's error page gives its status, and a second try has the same key", async () => {
  const keys: (string | null)[] = [];
  open("/new?spec=name:%20mine", (path, request) => {
    if (path.endsWith("/experiments")) {
      keys.push(request.headers.get("Idempotency-Key"));
    }
    return request.method === "GET" ? Response.json([]) : new Response("<html>", { status: 502 });
  });
  const submit = await screen.findByText("Submit", {}, PATIENTLY);
  for (const tries of [1, 2]) {
    fireEvent.click(submit);
    await waitFor(() => {
      expect(keys).toHaveLength(tries);
    }, PATIENTLY);
    const alert = await screen.findByRole("alert", { name: "Cannot submit the spec" }, PATIENTLY);
    expect(alert.textContent).toContain("status 502");
  }
  expect(keys).toEqual([expect.any(String), keys[0]]);
  expect(screen.getByLabelText("Spec").textContent).toBe("name: mine");
});

test("a stream that closes is opened again, and says why the experiment waits", async () => {
  const running: Experiment = { ...ENDED, state: "running" };
  const events = [running, { ...running, waiting: "no worker is alive" }];
  open("/experiments/1", (path) => {
    if (path.endsWith("/events")) {
      return new Response(`data: ${JSON.stringify(events.shift() ?? ENDED)}\n\n`);
    }
    return Response.json(
      path.endsWith("/1") ? running : path.endsWith("/report") ? report([]) : [],
    );
  });
  await screen.findByText("no worker is alive", {}, PATIENTLY);
  await screen.findByText("cancelled", {}, PATIENTLY);
});

test("OIDC is offered if the server has it, and its refusal is explained", async () => {
  vi.stubGlobal("fetch", () => Promise.resolve(Response.json({ oidc: "/start" })));
  signOut();
  location.hash = "#signInError=account";
  acceptSignInLink();
  render(<App />);
  const link = await screen.findByRole("link", { name: /your institution/ }, PATIENTLY);
  expect(link.getAttribute("href")).toBe("/start");
  expect(screen.getByRole("alert").textContent).toContain("No account here");
});

test("a page that breaks leaves the navigation", async () => {
  vi.spyOn(console, "error").mockReturnValue();
  open("/", () => Response.json([{ id: "1" }], { headers: { "X-Total-Count": "1" } }));
  await screen.findByText("This page broke", {}, PATIENTLY);
  expect(screen.getByRole("navigation").textContent).toContain("Compose");
});

test("a failure of planning is shown with its cause", async () => {
  const failed: Experiment = { ...ENDED, state: "failed", failure: "disk full" };
  openReport(report([row("m", "icount", UNMEASURED)]), failed);
  await screen.findByText("No results", {}, PATIENTLY);
  expect(screen.getByRole("alert").textContent).toContain("disk full");
});
