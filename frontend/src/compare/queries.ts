import { keepPreviousData, useQueries, useQuery } from "@tanstack/react-query";
import type { components } from "../../target/api";
import { api, body } from "../api/client";
import type { Experiment, Report } from "../api/types";

export type Comparison = components["schemas"]["Comparison"];
export type Contrast = components["schemas"]["Contrast"];

/** The most that the server compares with one baseline. */
export const MOST_EXPERIMENTS = 20;
const OFFERED = 30;

export interface Question {
  baseline: string;
  experiment: string[];
  policy?: string;
}

export function useComparison(query: Question) {
  return useQuery({
    queryKey: ["comparison", query],
    // The generated type allows a string too, which only the other formats give.
    queryFn: () =>
      api.GET("/api/v1/comparison", { params: { query } }).then(body) as Promise<Comparison>,
  });
}

export function fetchComparison(question: Question, format: "csv" | "latex"): Promise<Blob> {
  const params = { query: { ...question, format } };
  return api.GET("/api/v1/comparison", { params, parseAs: "blob" }).then(body);
}

/** The newest experiments that match the text, and the chosen ones however old they are. */
export function useCandidates(text: string, chosen: string[]) {
  const params = { query: { text: text || undefined, size: OFFERED } };
  const found = useQuery({
    queryKey: ["candidates", text],
    queryFn: () => api.GET("/api/v1/experiments", { params }).then(body),
    placeholderData: keepPreviousData,
  });
  const named = useQueries({
    queries: chosen.map((id) => ({
      queryKey: ["candidate", id],
      queryFn: () => api.GET("/api/v1/experiments/{id}", { params: { path: { id } } }).then(body),
    })),
  });
  const all: Experiment[] = [...(found.data ?? []), ...named.flatMap(({ data }) => data ?? [])];
  return { byId: new Map(all.map((each) => [each.id, each])), error: found.error };
}

export function usePolicies(id: string) {
  return useQuery({
    queryKey: ["policies", id],
    enabled: id !== "",
    queryFn: async () => {
      const answer = await api.GET("/api/v1/experiments/{id}/report", { params: { path: { id } } });
      return [...new Set((body(answer) as Report).rows.map((row) => row.policy))];
    },
  });
}
