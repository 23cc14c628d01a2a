import { useDocumentVisibility } from "@mantine/hooks";
import {
  keepPreviousData,
  type QueryClient,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { paths } from "../../target/api";
import { api, ApiError, body, paged } from "./client";
import { decodeSpec } from "./decode";
import { eventsOf } from "./events";
import type { DryRun, Experiment, Report } from "./types";

export const PAGE_SIZE = 25;
const RECONNECT_MS = 2000;
const SLOW_POLL_MS = 3000;

type ListQuery = NonNullable<paths["/api/v1/experiments"]["get"]["parameters"]["query"]>;
export type Filter = Exclude<keyof ListQuery, "page" | "size">;
type JobQuery = paths["/api/v1/experiments/{id}/jobs"]["get"]["parameters"]["query"];
export type SubmitOptions = NonNullable<
  paths["/api/v1/experiments"]["post"]["parameters"]["query"]
>;

export function isLive({ state }: Experiment): boolean {
  return state === "queued" || state === "running";
}

/** Pages count from 0. */
export function useExperiments(page: number, filters: Partial<Record<Filter, string>> = {}) {
  const params = { query: { ...filters, page, size: PAGE_SIZE } };
  return useQuery({
    queryKey: ["experiments", page, filters],
    queryFn: () => api.GET("/api/v1/experiments", { params }).then(paged),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => !isRefusal(state.error) && SLOW_POLL_MS,
  });
}

function isRefusal(error: Error | null): boolean {
  return error instanceof ApiError && !error.passing;
}

/** An experiment, which its event stream keeps up to date while it runs. */
export function useExperiment(id: string) {
  const cache = useQueryClient();
  const query = useQuery({
    queryKey: ["experiment", id],
    queryFn: () => api.GET("/api/v1/experiments/{id}", { params: { path: { id } } }).then(body),
    // Coming from the list, the page and the request for its report need not wait for this answer.
    placeholderData: () =>
      cache
        .getQueriesData<{ items: Experiment[] }>({ queryKey: ["experiments"] })
        .flatMap(([, page]) => page?.items ?? [])
        .find((listed) => listed.id === id && !isLive(listed)),
  });
  // A browser opens six connections to a host, and hidden tabs must not hold them all.
  const visible = useDocumentVisibility() === "visible";
  const wanted =
    visible && query.data !== undefined && isLive(query.data) && !isRefusal(query.error);
  useEffect(() => {
    const leaving = new AbortController();
    if (wanted) {
      void follow(id, cache, leaving.signal);
    }
    return () => {
      leaving.abort();
    };
  }, [id, cache, wanted]);
  return query;
}

/** Reconnects until it is aborted, since the server closes a stream after five minutes. */
async function follow(id: string, cache: QueryClient, signal: AbortSignal) {
  const queryKey = ["experiment", id];
  const request = { params: { path: { id } }, parseAs: "stream", signal } as const;
  const abandoned = () => signal.aborted;
  while (!abandoned()) {
    try {
      const { data } = await api.GET("/api/v1/experiments/{id}/events", request);
      for await (const event of data ? eventsOf(data) : []) {
        cache.setQueryData(queryKey, JSON.parse(event));
      }
    } catch {
      if (!abandoned()) {
        // A plain request either stands in for the stream or puts the cause on the page.
        await cache.invalidateQueries({ queryKey });
      }
    }
    await new Promise((resume) => setTimeout(resume, RECONNECT_MS));
  }
}

/** Polls while the experiment runs. The key changes when it ends, which forces a last fetch. */
function following(what: string, experiment: Experiment, ...details: unknown[]) {
  return {
    queryKey: [what, experiment.id, experiment.finishedAt, isLive(experiment), ...details],
    placeholderData: keepPreviousData,
    refetchInterval: isLive(experiment) && SLOW_POLL_MS,
  } as const;
}

export function useReport(experiment: Experiment) {
  // Chromium decodes megabytes much faster in one piece than as they arrive.
  const request = { params: { path: { id: experiment.id } }, parseAs: "arrayBuffer" } as const;
  return useQuery({
    ...following("report", experiment),
    queryFn: async () => {
      const bytes = body(await api.GET("/api/v1/experiments/{id}/report", request));
      return JSON.parse(new TextDecoder().decode(bytes)) as Report;
    },
  });
}

export function useJobs(experiment: Experiment, query: JobQuery) {
  const params = { path: { id: experiment.id }, query };
  return useQuery({
    ...following("job page", experiment, query),
    queryFn: () => api.GET("/api/v1/experiments/{id}/jobs", { params }).then(paged),
  });
}

export function useWorkers() {
  return useQuery({
    queryKey: ["workers"],
    queryFn: () => api.GET("/api/v1/workers").then(body),
    refetchInterval: SLOW_POLL_MS,
  });
}

/** The text that was submitted. */
export function useSpec(id: string) {
  const request = { params: { path: { id } }, parseAs: "arrayBuffer" } as const;
  return useQuery({
    queryKey: ["spec text", id],
    queryFn: async () =>
      decodeSpec(new Uint8Array(body(await api.GET("/api/v1/experiments/{id}/spec", request)))),
    staleTime: Infinity,
  });
}

function asYaml(spec: string) {
  return {
    body: spec,
    bodySerializer: () => spec,
    headers: { "Content-Type": "application/yaml" },
  };
}

export function useDryRun(spec: string, group: string | undefined) {
  return useQuery<DryRun>({
    queryKey: ["dry run", spec, group],
    queryFn: ({ signal }) =>
      api
        .POST("/api/v1/dry-run", { ...asYaml(spec), params: { query: { group } }, signal })
        .then(body),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
}

/** Sending the same again, as after a lost answer, gives the first experiment and not a second. */
export function useSubmit() {
  const cache = useQueryClient();
  const [keys] = useState(() => new Map<string, string>());
  return useMutation({
    mutationFn: ({ spec, ...query }: SubmitOptions & { spec: string }) => {
      const request = JSON.stringify([spec, query]);
      // randomUUID exists only on HTTPS and localhost.
      const key = keys.get(request) ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
      keys.set(request, key);
      const params = { query, header: { "Idempotency-Key": key } };
      return api.POST("/api/v1/experiments", { ...asYaml(spec), params }).then(body);
    },
    onSuccess: (experiment) => cache.setQueryData(["experiment", experiment.id], experiment),
  });
}
