import { useQuery } from "@tanstack/react-query";
import { api, body } from "../api/client";

export function useMechanisms() {
  return useQuery({
    queryKey: ["library", "mechanisms"],
    queryFn: () => api.GET("/api/v1/mechanisms").then(body),
  });
}

export function usePairs(mechanism: string) {
  return useQuery({
    queryKey: ["library", "mechanisms", mechanism, "pairs"],
    queryFn: () =>
      api
        .GET("/api/v1/mechanisms/{mechanism}/pairs", { params: { path: { mechanism } } })
        .then(body),
  });
}

/** Gives a swept key its unit, where the catalogue has one. */
export function useAxisName(): (key: string) => string {
  const mechanisms = useMechanisms().data ?? [];
  const machines = useQuery({
    queryKey: ["library", "machines"],
    queryFn: () => api.GET("/api/v1/machines").then(body),
  }).data;
  const settings = [
    ...(machines?.[0]?.settings ?? []),
    ...mechanisms.flatMap(({ id, parameters }) =>
      parameters.map(({ key, unit }) => ({ key: `${id}.${key}`, unit })),
    ),
  ];
  return (key) => {
    const unit = settings.find((setting) => setting.key === key)?.unit;
    return unit ? `${key} (${unit})` : key;
  };
}
