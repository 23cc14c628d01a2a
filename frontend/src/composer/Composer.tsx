import {
  Button,
  Divider,
  Group,
  NativeSelect,
  Paper,
  SimpleGrid,
  Stack,
  Text,
  Title,
} from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useRef, useState } from "react";
import { useNavigate } from "react-router";
import { useGroups, useMe } from "../api/account";
import type { Catalogue } from "../api/catalogue";
import { ApiError } from "../api/client";
import { useDryRun, useSubmit } from "../api/experiments";
import type { Problem } from "../api/types";
import { PriorityField, TagsField } from "../experiments/Scheduling";
import { Failure } from "../shell/states";
import classes from "./Composer.module.css";
import { type EditorHandle, SpecEditor } from "./SpecEditor";
import { SpecForm } from "./SpecForm";
import { Estimate, FaultList } from "./Verdict";

const TYPING_MS = 500;
const NO_FAULTS: Problem[] = [];

interface Props {
  text: string;
  catalogue: Catalogue;
  onChange: (text: string) => void;
}

export function Composer(props: Props) {
  const { text } = props;
  const [chosenGroup, setGroup] = useState<string>();
  const [tags, setTags] = useState<string[]>([]);
  const [priority, setPriority] = useState(0);
  const groups = useGroups().data?.map(({ name }) => name) ?? [];
  const firstJoined = useMe().data?.groups[0]?.group;
  const group = chosenGroup ?? firstJoined ?? groups[0];

  const [checked] = useDebouncedValue(text, TYPING_MS);
  const dryRun = useDryRun(checked, group);
  const checking = checked !== text || dryRun.isFetching;
  const faults =
    dryRun.error instanceof ApiError && dryRun.error.status === 422
      ? dryRun.error.faults
      : NO_FAULTS;

  const editor = useRef<EditorHandle>(null);
  const submit = useSubmit();
  const navigate = useNavigate();
  const send = () => {
    submit.mutate(
      { spec: text, group, tag: tags, priority },
      { onSuccess: ({ id }) => void navigate(`/experiments/${id}`) },
    );
  };

  return (
    <div className={classes.columns}>
      <Paper p="lg" pos="relative">
        <Stack>
          <SpecForm {...props} faults={faults} />
          <Divider />
          <Title order={2}>Submission</Title>
          <SimpleGrid cols={2} spacing="xs">
            <NativeSelect
              label="Group"
              data={groups}
              value={group}
              onChange={({ target }) => {
                setGroup(target.value);
              }}
            />
            <PriorityField value={priority} onChange={setPriority} />
          </SimpleGrid>
          <TagsField value={tags} onChange={setTags} />
        </Stack>
      </Paper>
      <div className={classes.side}>
        <SpecEditor {...props} ref={editor} faults={checking ? undefined : faults} />
        {submit.error && submit.variables.spec === text && (
          <Failure title="Cannot submit the spec" message={submit.error.message} />
        )}
        <Paper p="md">
          <div
            className={classes.verdict}
            role="status"
            aria-label="Estimate"
            aria-busy={checking}
            tabIndex={0}
          >
            {faults.length > 0 && (
              <FaultList faults={faults} showLine={(line) => editor.current?.selectLine(line)} />
            )}
            {dryRun.error && faults.length === 0 && (
              <Failure
                title="Cannot check the spec"
                message={dryRun.error.message}
                retry={() => dryRun.refetch()}
              />
            )}
            {!dryRun.error && dryRun.data && <Estimate dryRun={dryRun.data} />}
          </div>
          <Group justify="space-between" mt="xs">
            <Text size="xs" c="dimmed">
              {checking
                ? "Checking the latest change…"
                : "Ctrl-Space in the YAML lists what can go there."}
            </Text>
            <Button
              loading={submit.isPending}
              disabled={!checking && faults.length > 0}
              onClick={send}
            >
              Submit
            </Button>
          </Group>
        </Paper>
      </div>
    </div>
  );
}
