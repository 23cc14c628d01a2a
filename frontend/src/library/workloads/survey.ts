import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api, body } from "../../api/client";
import type { Experiment, Report } from "../../api/types";
import type { Profile, Workload } from "../types";
import { type Rates, ratesOf } from "./behaviour";

/** The first is a spec's default, with which the bundled programs' classes were measured. */
export const INTERVALS = ["5M", "500K", "50K"] as const;

const MOST_CANDIDATES = 10;

/** A survey is the experiment that runs a workload alone. */
export interface Survey {
  tag: string;
  spec: string;
}

export function surveyOf({ id, digest, program }: Workload, interval: string): Survey {
  // The warm-up keeps its default at any interval, or cold misses would make every program MEM.
  const spec = {
    name: `${id} alone`,
    machine: "smt-8wide",
    mixes: [[id]],
    policies: ["icount"],
    sampling: { interval },
  };
  // By content, so that an upload never shows the figures of one that it replaced.
  const tag = `alone-${interval}-${(digest ?? program).slice(0, 12)}`;
  return { tag, spec: JSON.stringify(spec, null, 2) };
}

/** The id of the latest such experiment, or null. Anyone can give a tag, so the spec must match too. */
async function find({ tag, spec }: Survey): Promise<string | null> {
  const query = { tag, size: MOST_CANDIDATES };
  for (const { id } of await api.GET("/api/v1/experiments", { params: { query } }).then(body)) {
    const params = { path: { id } };
    const { data } = await api.GET("/api/v1/experiments/{id}/spec", { params, parseAs: "text" });
    if (data === spec) {
      return id;
    }
  }
  return null;
}

/** Without an idempotency key, since the same spec is submitted to measure again. */
function submit({ tag, spec }: Survey, group: string | undefined) {
  const params = { query: { tag: [tag], group } };
  return api
    .POST("/api/v1/experiments", { params, body: spec, bodySerializer: () => spec })
    .then(body);
}

export function useSurvey(survey: Survey, group: string | undefined) {
  const cache = useQueryClient();
  const queryKey = ["library", "survey", survey];
  // Not kept, since the experiment may be deleted from its own page.
  const found = useQuery({ queryKey, queryFn: () => find(survey), gcTime: 0 });
  const start = useMutation({
    mutationFn: () => submit(survey, group),
    onSuccess: ({ id }) => cache.setQueryData(queryKey, id),
  });
  return { found, start };
}

export interface Findings {
  report: Report;
  profile?: Profile;
  /** By the index of each region that has been simulated. */
  regions: Map<number, Rates>;
  failures: string[];
}

async function fetchFindings(id: string): Promise<Findings> {
  const params = { path: { id } };
  const result = async (jobId: string) => {
    const params = { path: { id, jobId } };
    return body(await api.GET("/api/v1/experiments/{id}/jobs/{jobId}", { params })).result;
  };
  const jobs = await api.GET("/api/v1/experiments/{id}/jobs", { params }).then(body);
  const report = body(await api.GET("/api/v1/experiments/{id}/report", { params })) as Report;
  const profiled = jobs.find(({ kind, state }) => kind === "profile" && state === "succeeded");
  const regions = new Map<number, Rates>();
  const simulated = report.rows[0]?.tuples.filter(({ measured }) => measured) ?? [];
  await Promise.all(
    simulated.map(async ({ job, regions: [region = 0] }) => {
      const counts = (await result(job))?.measurement?.threads[0];
      if (counts) {
        regions.set(region, ratesOf(counts));
      }
    }),
  );
  return {
    report,
    profile: profiled && (await result(profiled.id))?.profile,
    regions,
    failures: [...new Set(jobs.flatMap(({ failure }) => failure ?? []))],
  };
}

/** Fetched anew whenever a job ends. */
export function useFindings({ id, state, jobs }: Experiment) {
  return useQuery({
    queryKey: ["library", "findings", id, state, jobs.done, jobs.failed],
    queryFn: () => fetchFindings(id),
    placeholderData: keepPreviousData,
  });
}
