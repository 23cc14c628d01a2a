import { skipToken, useQuery } from "@tanstack/react-query";
import { api, body } from "../api/client";
import { isLive } from "../api/experiments";
import type { Experiment } from "../api/types";

const POLL_MS = 3000;
const LARGEST_PAGE = 1000;

/** Polls while the experiment runs. The key changes when it ends, which forces a last fetch. */
function following(experiment: Experiment, ...key: unknown[]) {
  const stable = JSON.stringify(["jobs", experiment.id, ...key]);
  return {
    queryKey: [stable, isLive(experiment)],
    refetchInterval: isLive(experiment) && POLL_MS,
    placeholderData: <T>(last: T | undefined, query?: { queryKey: readonly unknown[] }) =>
      query?.queryKey[0] === stable ? last : undefined,
  } as const;
}

export function useProvenance(experiment: Experiment, row: number | undefined) {
  const { id } = experiment;
  return useQuery({
    ...following(experiment, "provenance", row),
    queryFn:
      row === undefined
        ? skipToken
        : () =>
            api
              .GET("/api/v1/experiments/{id}/rows/{row}/provenance", {
                params: { path: { id, row } },
              })
              .then(body),
  });
}

export function useJob(experiment: Experiment, jobId: string) {
  const params = { path: { id: experiment.id, jobId } };
  return useQuery({
    ...following(experiment, "job", jobId),
    queryFn: () => api.GET("/api/v1/experiments/{id}/jobs/{jobId}", { params }).then(body),
  });
}

/** Jobs are listed as planned, so these hold the profiles, checkpoints and alone runs. */
export function useFirstJobs(experiment: Experiment, enabled: boolean) {
  const params = { path: { id: experiment.id }, query: { size: LARGEST_PAGE } };
  return useQuery({
    ...following(experiment, "first"),
    queryFn: () => api.GET("/api/v1/experiments/{id}/jobs", { params }).then(body),
    enabled,
  });
}
