import { lazy, Suspense } from "react";
import type { RouteObject } from "react-router";

const ComparePage = lazy(() => import("./ComparePage"));

export const routes: RouteObject[] = [
  {
    path: "compare",
    element: (
      <Suspense>
        <ComparePage />
      </Suspense>
    ),
  },
];
