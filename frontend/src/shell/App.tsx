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
import { routes as compareRoutes } from "../compare/routes";
import { routes as jobRoutes } from "../jobs/routes";
import { routes as libraryRoutes } from "../library/routes";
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
            {[...compareRoutes, ...jobRoutes, ...libraryRoutes].map(({ path, element }) => (
              <Route key={path} path={path} element={element} />
            ))}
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
