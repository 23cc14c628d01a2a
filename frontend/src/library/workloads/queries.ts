import { useQuery } from "@tanstack/react-query";
import { api, body } from "../../api/client";
import type { Workload } from "../types";

export const WORKLOADS = "workloads";

export function useWorkloads() {
  return useQuery({
    queryKey: [WORKLOADS],
    queryFn: () => api.GET("/api/v1/workloads").then(body),
  });
}

/** The groups that the user can act for, with the server's default first. */
export function useOwnGroups() {
  return useQuery({
    queryKey: ["library", "groups"],
    queryFn: async () => {
      const [me, groups] = await Promise.all([
        api.GET("/api/v1/me").then(body),
        api.GET("/api/v1/groups").then(body),
      ]);
      return [...new Set([...me.groups.map((it) => it.group), ...groups.map((it) => it.name)])];
    },
  });
}

function at({ id }: Workload) {
  const [group = "", name = ""] = id.split("/");
  return { params: { path: { group, name } } };
}

export function publish(workload: Workload, published: boolean) {
  return api.PATCH("/api/v1/workloads/{group}/{name}", { ...at(workload), body: { published } });
}

export function remove(workload: Workload) {
  return api.DELETE("/api/v1/workloads/{group}/{name}", at(workload));
}
