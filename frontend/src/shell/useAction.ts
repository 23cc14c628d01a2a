import { useMutation, useQueryClient } from "@tanstack/react-query";

/** A request that changes something, after which the queries under `stale` are fetched again. */
export function useAction<Input = void, Result = unknown>(
  request: (input: Input) => Promise<Result>,
  stale: string,
) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: () => cache.invalidateQueries({ queryKey: [stale] }),
  });
}
