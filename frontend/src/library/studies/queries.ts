import { useQuery } from "@tanstack/react-query";
import { api, body } from "../../api/client";

export function useStudies() {
  return useQuery({
    queryKey: ["library", "studies"],
    queryFn: () => api.GET("/api/v1/studies").then(body),
  });
}

export function fetchStudy(study: string) {
  return api.GET("/api/v1/studies/{study}", { params: { path: { study } } }).then(body);
}

export function useStudy(name: string) {
  return useQuery({ queryKey: ["library", "study", name], queryFn: () => fetchStudy(name) });
}

export function studyTag(name: string): string {
  return `study-${name}`;
}

/** The list of experiments, narrowed to a study's. */
export function runsOf(name: string): string {
  return `/?${new URLSearchParams({ tag: studyTag(name) }).toString()}`;
}
