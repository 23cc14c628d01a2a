import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api, body, paged } from "./client";
import type { Experiment, Report } from "./types";

export const PAGE_SIZE = 25;
const FAILURES_SHOWN = 20;
const PROGRESS_POLL_MS = 1000;
const SLOW_POLL_MS = 3000;

export function isLive({ state }: Experiment): boolean {
  return state === "queued" || state === "running";
}

/** Pages count from 0. */
export function useExperiments(page: number) {
  const params = { query: { page, size: PAGE_SIZE } };
  return useQuery({
    queryKey: ["experiments", page],
    queryFn: () => api.GET("/api/v1/experiments", { params }).then(paged),
    placeholderData: keepPreviousData,
    refetchInterval: SLOW_POLL_MS,
  });
}

export function useExperiment(id: string) {
  return useQuery({
    queryKey: ["experiment", id],
    queryFn: () => api.GET("/api/v1/experiments/{id}", { params: { path: { id } } }).then(body),
    refetchInterval: ({ state }) => (state.data && isLive(state.data) ? PROGRESS_POLL_MS : false),
  });
}

/** Polls while the experiment runs. The key changes when it ends, which forces a last fetch. */
function following(what: string, experiment: Experiment) {
  return {
    queryKey: [what, experiment.id, isLive(experiment)],
    placeholderData: keepPreviousData,
    refetchInterval: isLive(experiment) && SLOW_POLL_MS,
  } as const;
}

export function useReport(experiment: Experiment) {
  const params = { path: { id: experiment.id } };
  return useQuery({
    ...following("report", experiment),
    // The generated type allows a string too, which only format=csv gives.
    queryFn: () =>
      api.GET("/api/v1/experiments/{id}/report", { params }).then(body) as Promise<Report>,
  });
}

export function useFailedJobs(experiment: Experiment) {
  const params = { path: { id: experiment.id }, query: { onlyFailed: true, size: FAILURES_SHOWN } };
  return useQuery({
    ...following("failures", experiment),
    queryFn: () => api.GET("/api/v1/experiments/{id}/jobs", { params }).then(paged),
  });
}

export function fetchCsv(id: string): Promise<Blob> {
  return api
    .GET("/api/v1/experiments/{id}/report", {
      params: { path: { id }, query: { format: "csv" } },
      parseAs: "blob",
    })
    .then(body);
}

/** A request that answers with an experiment's new state, which is then shown without a fetch. */
function useChange<Input>(request: (input: Input) => Promise<{ data?: Experiment }>) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: (input: Input) => request(input).then(body),
    onSuccess: (experiment) => cache.setQueryData(["experiment", experiment.id], experiment),
  });
}

export function useSubmit() {
  return useChange((spec: string) =>
    api.POST("/api/v1/experiments", {
      body: spec,
      bodySerializer: () => spec,
      headers: { "Content-Type": "application/yaml" },
    }),
  );
}

export function useCancel() {
  return useChange((id: string) =>
    api.POST("/api/v1/experiments/{id}/cancel", { params: { path: { id } } }),
  );
}
