import { MantineProvider } from "@mantine/core";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { MemoryRouter, Route, Routes } from "react-router";
import { afterEach, expect, test, vi } from "vitest";
import type { Study } from "../types";
import { StudyPage } from "./StudyPage";

const PATIENTLY = { timeout: 20_000 };

const UNRUN: Study = {
  name: "009",
  title: "A study",
  paper: "Authors, Title",
  about: "",
  claims: ["It gains."],
  quickSpecs: ["first", "second"].map((name) => ({ name, spec: name })),
  caveats: [],
  explanations: {},
};

function open(onSubmit: (request: Request) => Response = () => Response.error()) {
  vi.stubGlobal("fetch", (request: Request) =>
    Promise.resolve(request.method === "POST" ? onSubmit(request) : Response.json(UNRUN)),
  );
  render(
    <MantineProvider>
      <QueryClientProvider client={new QueryClient()}>
        <MemoryRouter initialEntries={["/009"]}>
          <Routes>
            <Route index element="The experiments" />
            <Route path=":name" element={<StudyPage />} />
          </Routes>
        </MemoryRouter>
      </QueryClientProvider>
    </MantineProvider>,
  );
}

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

test("a study without a result lists its claims and judges none", async () => {
  open();
  const panel = await screen.findByRole("region", { name: "No recorded result" }, PATIENTLY);
  expect(panel.textContent).toContain("It gains.");
  expect(screen.queryByText(/hold/)).toBeNull();
});

test("a run that failed half way is repeated under the same keys", async () => {
  const keys: (string | null)[] = [];
  open((request) => {
    keys.push(request.headers.get("Idempotency-Key"));
    return Response.json({}, { status: keys.length === 2 ? 503 : 201 });
  });
  const run = await screen.findByRole("button", { name: "Run the quick size" }, PATIENTLY);
  fireEvent.click(run);
  await screen.findByRole("alert", {}, PATIENTLY);
  fireEvent.click(run);
  await screen.findByText("The experiments", {}, PATIENTLY);
  expect(keys.slice(2)).toEqual(keys.slice(0, 2));
  expect(new Set(keys).size).toBe(2);
});
