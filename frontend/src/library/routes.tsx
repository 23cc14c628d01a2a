import { type ComponentType, lazy } from "react";
import type { RouteObject } from "react-router";

type Pages = typeof import("./pages");

function route(path: string, name: keyof Pages): RouteObject {
  const Shown = lazy<ComponentType>(async () => ({ default: (await import("./pages"))[name] }));
  return { path, element: <Shown /> };
}

export const routes: RouteObject[] = [
  route("workloads", "WorkloadList"),
  route("workloads/upload", "UploadPage"),
  route("workloads/:name", "WorkloadPage"),
  route("workloads/:group/:name", "WorkloadPage"),
  route("mechanisms", "MechanismsPage"),
  route("studies", "StudyList"),
  route("studies/:name", "StudyPage"),
  route("markov", "MarkovPage"),
];
