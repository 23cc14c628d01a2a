import { MantineProvider } from "@mantine/core";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState } from "react";
import { HashRouter, Route, Routes } from "react-router";
import { SignIn } from "../access/SignIn";
import { useToken } from "../access/token";
import { ApiError } from "../api/client";
import { ExperimentList } from "../experiments/ExperimentList";
import { ExperimentPage } from "../experiments/ExperimentPage";
import { NewExperiment } from "../experiments/NewExperiment";
import { Frame } from "./Frame";
import { NotFound } from "./states";
import { theme } from "./theme";

export function App() {
  const token = useToken();
  return (
    <MantineProvider theme={theme}>
      {/* Keyed, so that nothing fetched with one token is shown under another. */}
      {token === null ? <SignIn /> : <SignedIn key={token} />}
    </MantineProvider>
  );
}

function SignedIn() {
  const [cache] = useState(newCache);
  return (
    <QueryClientProvider client={cache}>
      <HashRouter>
        <Routes>
          <Route element={<Frame />}>
            <Route index element={<ExperimentList />} />
            <Route path="new" element={<NewExperiment />} />
            <Route path="experiments/:id" element={<ExperimentPage />} />
            <Route path="*" element={<NotFound title="No such page" />} />
          </Route>
        </Routes>
      </HashRouter>
    </QueryClientProvider>
  );
}

function newCache() {
  // The server is often on this machine, where it answers even if the browser is offline.
  const networkMode = "always";
  return new QueryClient({
    defaultOptions: {
      queries: {
        networkMode,
        retry: (failures, error) => failures < 1 && error instanceof ApiError && error.passing,
      },
      mutations: { networkMode },
    },
  });
}
