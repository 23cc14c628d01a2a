import { useQuery } from "@tanstack/react-query";
import { api, body } from "./client";

async function fetchCatalogue() {
  const [machines, mechanisms, mixes, workloads] = await Promise.all([
    api.GET("/api/v1/machines").then(body),
    api.GET("/api/v1/mechanisms").then(body),
    api.GET("/api/v1/mixes").then(body),
    api.GET("/api/v1/workloads").then(body),
  ]);
  return { machines, mechanisms, mixes, workloads };
}

/** All that a spec can name. */
export type Catalogue = Awaited<ReturnType<typeof fetchCatalogue>>;

export function useCatalogue() {
  return useQuery({ queryKey: ["whole catalogue"], queryFn: fetchCatalogue });
}
