import { Alert, Anchor, Button, Code, Grid, Stack, Text } from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import { Fragment, useRef } from "react";
import { useNavigate } from "react-router";
import quickstart from "../../../examples/quickstart.yaml?raw";
import { ApiError } from "../api/client";
import { useSubmit } from "../api/experiments";
import type { Problem } from "../api/types";
import { count } from "../shell/format";
import { Page, Panel } from "../shell/Page";
import { Failure } from "../shell/states";
import { selectLine, SpecEditor } from "./SpecEditor";

const KEYS = {
  machine: "A preset, with any settings changed under set.",
  mixes: "The workloads that share the core, one to eight in each mix.",
  policies: "What to compare: mechanisms, joined by +.",
  baseline: "The policy that the others are measured against.",
  sweep: "Settings to vary, each with a list of values.",
  sampling: "How long the simulated regions are, and how many.",
};

export function NewExperiment() {
  const [spec, setSpec, discardDraft] = useSessionStorage({
    key: "weft.draft",
    defaultValue: quickstart,
    getInitialValueInEffect: false,
  });
  const editor = useRef<HTMLTextAreaElement>(null);
  const submit = useSubmit();
  const navigate = useNavigate();
  const faults =
    submit.error instanceof ApiError && !submit.error.passing ? submit.error.faults : [];

  const restore = () => {
    discardDraft();
    submit.reset();
  };
  const send = () => {
    submit.mutate({ spec }, { onSuccess: ({ id }) => void navigate(`/experiments/${id}`) });
  };
  const showLine = (line: number) => {
    if (editor.current) {
      selectLine(editor.current, line);
    }
  };

  return (
    <Page
      title="New experiment"
      caption="Submit the quick start as it is, or edit it first. The spec is checked before anything runs."
      actions={
        <>
          <Button variant="default" disabled={spec === quickstart} onClick={restore}>
            Restore the example
          </Button>
          <Button loading={submit.isPending} onClick={send}>
            Submit
          </Button>
        </>
      }
    >
      {faults.length > 0 && <Faults faults={faults} showLine={showLine} />}
      {submit.error && faults.length === 0 && (
        <Failure title="Cannot submit the spec" message={submit.error.message} />
      )}
      <Grid>
        <Grid.Col span={{ base: 12, lg: 9 }}>
          <SpecEditor ref={editor} text={spec} onChange={setSpec} faults={faults} />
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 3 }}>
          <Guide />
        </Grid.Col>
      </Grid>
    </Page>
  );
}

function Faults({ faults, showLine }: { faults: Problem[]; showLine: (line: number) => void }) {
  return (
    <Alert color="red" title={`The spec has ${count(faults.length, "fault")}; nothing was queued`}>
      <Stack component="ul" gap={6} m={0} p={0}>
        {faults.map(({ path, message, line }, index) => (
          <Text component="li" display="block" size="sm" key={index}>
            {line !== undefined && (
              <Anchor
                component="button"
                inherit
                c="red.9"
                underline="always"
                mr="xs"
                onClick={() => {
                  showLine(line);
                }}
              >
                Line {line}
              </Anchor>
            )}
            {path && <Code bg="white">{path}</Code>} {message}
          </Text>
        ))}
      </Stack>
    </Alert>
  );
}

function Guide() {
  return (
    <Panel title="In a spec" caption="Only mixes and policies are required.">
      <Text component="dl" size="sm">
        {Object.entries(KEYS).map(([key, meaning]) => (
          <Fragment key={key}>
            <Text component="dt" inherit ff="monospace" fw={600}>
              {key}
            </Text>
            <Text component="dd" inherit c="dimmed" mb="xs">
              {meaning}
            </Text>
          </Fragment>
        ))}
      </Text>
    </Panel>
  );
}
