import { useQuery } from "@tanstack/react-query";
import { api, body } from "../../api/client";
import { isLive } from "../../api/experiments";
import type { Experiment } from "../../api/types";

const MOST_EXPERIMENTS = 100;

export interface Rates {
  arrival: string;
  release: string;
  pool: string;
  width: string;
}

export interface Options {
  variant: string;
  caps?: string;
}

/** A prediction can take the server a minute, so none is repeated unasked. */
const ONCE = { staleTime: Infinity, retry: false } as const;

export function usePrediction(rates: Rates, options: Options) {
  const query = { ...rates, ...options, pool: Number(rates.pool), width: Number(rates.width) };
  return useQuery({
    ...ONCE,
    queryKey: ["library", "markov", query],
    queryFn: () => api.GET("/api/v1/markov", { params: { query } }).then(body),
  });
}

export function usePredictionFor(experiment: Experiment, mix: string, options: Options) {
  const params = { path: { id: experiment.id }, query: { mix, ...options } };
  return useQuery({
    ...ONCE,
    queryKey: ["library", "markov", params, isLive(experiment)],
    queryFn: () => api.GET("/api/v1/experiments/{id}/markov", { params }).then(body),
  });
}

/** The latest experiments that simulate a register cap. */
export function useCapExperiments() {
  const query = { mechanism: "reg-cap", size: MOST_EXPERIMENTS };
  return useQuery({
    queryKey: ["library", "experiments", query],
    queryFn: () => api.GET("/api/v1/experiments", { params: { query } }).then(body),
  });
}
