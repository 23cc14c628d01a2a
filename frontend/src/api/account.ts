import { useQuery } from "@tanstack/react-query";
import { api, body } from "./client";
import type { Experiment, User } from "./types";

/** Heads the key of every query here. */
export const ACCOUNT = "account";

export function useMe() {
  return useQuery({
    queryKey: [ACCOUNT, "me"],
    queryFn: () => api.GET("/api/v1/me").then(body),
    staleTime: 60_000,
  });
}

export function useGroups() {
  return useQuery({
    queryKey: [ACCOUNT, "groups"],
    queryFn: () => api.GET("/api/v1/groups").then(body),
  });
}

export function useUsers() {
  return useQuery({
    queryKey: [ACCOUNT, "users"],
    queryFn: () => api.GET("/api/v1/users").then(body),
  });
}

export function useTokens() {
  return useQuery({
    queryKey: [ACCOUNT, "tokens"],
    queryFn: () => api.GET("/api/v1/tokens").then(body),
  });
}

export function administers(user: User, group: string): boolean {
  return user.operator || user.groups.some((it) => it.group === group && it.role === "admin");
}

/** Whether the server would let you change it. This only hides buttons. */
export function useControls({ group, owner }: Experiment): boolean {
  const me = useMe().data;
  return (
    me !== undefined &&
    (administers(me, group) || (me.name === owner && me.groups.some((it) => it.group === group)))
  );
}
