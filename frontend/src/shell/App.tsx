import { MantineProvider } from "@mantine/core";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { lazy, type ReactNode, useEffect, useState } from "react";
import { HashRouter, Route, Routes } from "react-router";
import { SignIn } from "../access/SignIn";
import { useToken } from "../access/token";
import { ApiError } from "../api/client";
import { preloadLibrary } from "../charts/library";
import { ExperimentList } from "../experiments/ExperimentList";
import { ExperimentPage } from "../experiments/ExperimentPage";
import { routes as compareRoutes } from "../compare/routes";
import { routes as jobRoutes } from "../jobs/routes";
import { routes as libraryRoutes } from "../library/routes";
import { Frame } from "./Frame";
import { NotFound } from "./states";
import { theme } from "./theme";

// The experiment's page is not among these: React holds a lazy page back for 300 ms.
const AccountPage = lazy(() => import("../access/AccountPage"));
const ComposerPage = lazy(() => import("../composer/ComposerPage"));

export function App() {
  const token = useToken();
  return (
    <MantineProvider theme={theme} defaultColorScheme="auto">
      {/* Keyed, so that nothing fetched with one token is shown under another. */}
      <Cache key={token}>{token === null ? <SignIn /> : <Pages />}</Cache>
    </MantineProvider>
  );
}

function Cache({ children }: { children: ReactNode }) {
  const [cache] = useState(newCache);
  return <QueryClientProvider client={cache}>{children}</QueryClientProvider>;
}

function Pages() {
  useEffect(preloadLibrary, []);
  return (
    <HashRouter>
      <Routes>
        <Route element={<Frame />}>
          <Route index element={<ExperimentList />} />
          <Route path="new" element={<ComposerPage />} />
          <Route path="account" element={<AccountPage />} />
          <Route path="experiments/:id" element={<ExperimentPage />} />
          {[...compareRoutes, ...jobRoutes, ...libraryRoutes].map(({ path, element }) => (
            <Route key={path} path={path} element={element} />
          ))}
          <Route path="*" element={<NotFound title="No such page" />} />
        </Route>
      </Routes>
    </HashRouter>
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
