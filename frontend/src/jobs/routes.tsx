import { Skeleton } from "@mantine/core";
import { lazy, Suspense } from "react";
import type { RouteObject } from "react-router";

const RowPage = lazy(() => import("./RowPage"));
const JobPage = lazy(() => import("./JobPage"));

const loading = <Skeleton h={32} w="30%" role="status" aria-label="Loading the page" />;

export const routes: RouteObject[] = [
  {
    path: "experiments/:id/rows/:row",
    element: (
      <Suspense fallback={loading}>
        <RowPage />
      </Suspense>
    ),
  },
  {
    path: "experiments/:id/jobs/:job",
    element: (
      <Suspense fallback={loading}>
        <JobPage />
      </Suspense>
    ),
  },
];
