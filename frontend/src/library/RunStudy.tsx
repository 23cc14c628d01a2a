import { Button, type ButtonProps, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { useSubmit } from "../api/experiments";
import { fetchStudy, runsOf, studyTag } from "./studies/queries";

/** Submits the specs of a study's quick size, then shows those experiments. */
export function RunStudy({ study, children, ...look }: { study: string } & ButtonProps) {
  const navigate = useNavigate();
  const submit = useSubmit();
  const run = useMutation({
    mutationFn: async () => {
      for (const { spec } of (await fetchStudy(study)).quickSpecs) {
        await submit.mutateAsync({ spec, tag: [studyTag(study)] });
      }
    },
  });
  const start = () => {
    run.mutate(undefined, { onSuccess: () => void navigate(runsOf(study)) });
  };
  return (
    <Stack gap={4} align="flex-start">
      <Button {...look} loading={run.isPending} onClick={start}>
        {children ?? "Run the quick size"}
      </Button>
      {run.error && (
        <Text role="alert" size="xs" maw={320}>
          {run.error.message} Click again to submit what is left.
        </Text>
      )}
    </Stack>
  );
}
