import {
  Button,
  Code,
  FileInput,
  Group,
  NativeSelect,
  Paper,
  Progress,
  Stack,
  Text,
  Textarea,
  TextInput,
} from "@mantine/core";
import { type SubmitEvent, useEffect, useState } from "react";
import { useNavigate } from "react-router";
import { ApiError } from "../../api/client";
import { Page } from "../../shell/Page";
import { Empty, Failure, Loaded } from "../../shell/states";
import { useAction } from "../../shell/useAction";
import { type Draft, faultsOf, suggestedName } from "./draft";
import { InputFiles } from "./InputFiles";
import { useOwnGroups, useWorkloads, WORKLOADS } from "./queries";
import { type Step, Uploader } from "./upload";

const BLANK = { name: "", program: null, args: "", inputs: [], stdin: null };

/** The placeholder of a file input is real text, which needs the contrast of any other. */
const LEGIBLE = { placeholder: { color: "var(--mantine-color-dimmed)" } };

export function UploadPage() {
  const caption = (
    <>
      A static RISC-V 64 Linux executable, as <Code>riscv64-linux-gnu-gcc -O2 -static</Code> makes
      it. It is private to its group until you publish it.
    </>
  );
  return (
    <Page title="Upload a program" caption={caption}>
      <Loaded query={useOwnGroups()} what="your groups">
        {(groups) =>
          groups.length === 0 ? (
            <Empty title="You are in no group">
              An upload belongs to a group. Ask an admin of one to add you.
            </Empty>
          ) : (
            <Form groups={groups} />
          )
        }
      </Loaded>
    </Page>
  );
}

function useUpload() {
  const [step, setStep] = useState<Step>();
  const [uploader] = useState(() => new Uploader(setStep));
  const upload = useAction((draft: Draft) => uploader.upload(draft), WORKLOADS);
  useEffect(
    () => () => {
      uploader.cancel();
    },
    [uploader],
  );
  const cancel = () => {
    uploader.cancel();
    upload.reset();
  };
  return { upload, step, cancel };
}

function Form({ groups }: { groups: string[] }) {
  const navigate = useNavigate();
  const [draft, setDraft] = useState<Draft>({ ...BLANK, group: groups[0] ?? "" });
  const [tried, setTried] = useState(false);
  const { upload, step, cancel } = useUpload();
  const id = `${draft.group}/${draft.name}`;
  const replaces = useWorkloads().data?.some((workload) => workload.id === id);
  const faults = faultsOf(draft);
  const set = (changes: Partial<Draft>) => {
    setDraft({ ...draft, ...changes });
  };
  const send = (event: SubmitEvent) => {
    event.preventDefault();
    setTried(true);
    if (!Object.values(faults).flat().some(Boolean)) {
      upload.mutate(draft, { onSuccess: (saved) => void navigate(`/workloads/${saved.id}`) });
    }
  };
  return (
    <Paper component="form" onSubmit={send} p="lg" maw={720}>
      <Stack inert={upload.isPending}>
        <FileInput
          styles={LEGIBLE}
          label="Program"
          placeholder="Choose a file"
          value={draft.program}
          error={tried && faults.program}
          onChange={(program) => {
            set({ program, name: draft.name || suggestedName(program?.name ?? "") });
          }}
        />
        <Group grow align="flex-start">
          <NativeSelect
            label="Group"
            description="Its members can run it and fetch its files."
            data={groups}
            value={draft.group}
            onChange={(event) => {
              set({ group: event.currentTarget.value });
            }}
          />
          <TextInput
            label="Name"
            description="A spec names it as GROUP/NAME."
            value={draft.name}
            error={(tried || draft.name !== "") && faults.name}
            onChange={(event) => {
              set({ name: event.currentTarget.value });
            }}
          />
        </Group>
        <Textarea
          label="Arguments"
          description="One on each line, passed exactly as written."
          rows={3}
          resize="vertical"
          spellCheck={false}
          styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)" } }}
          value={draft.args}
          onChange={(event) => {
            set({ args: event.currentTarget.value });
          }}
        />
        <InputFiles
          inputs={draft.inputs}
          faults={faults.inputs}
          onChange={(inputs) => {
            set({ inputs });
          }}
        />
        <FileInput
          styles={LEGIBLE}
          label="Standard input"
          placeholder="Empty"
          clearable
          clearButtonProps={{ "aria-label": "Leave standard input empty" }}
          value={draft.stdin}
          onChange={(stdin) => {
            set({ stdin });
          }}
        />
      </Stack>
      <Stack mt="lg">
        {upload.error && <Failure title="Cannot upload" message={reasons(upload.error)} />}
        {replaces && !upload.isPending && (
          <Text size="sm">
            This replaces <b>{id}</b> and makes it private. Earlier experiments keep what they ran.
          </Text>
        )}
        <Group>
          <Button type="submit" loading={upload.isPending}>
            {replaces ? "Replace" : "Upload"}
          </Button>
          {upload.isPending && <Sending step={step} onCancel={cancel} />}
        </Group>
      </Stack>
    </Paper>
  );
}

/** Without their line numbers, which are of a document that the user never saw. */
function reasons(error: Error): string {
  const faults = error instanceof ApiError ? error.faults : [];
  const texts = faults.map(({ path, message }) =>
    [path, message.replace(/^sha256:\w{64}: /, "")].filter(Boolean).join(": "),
  );
  return texts.join(" ") || error.message;
}

function Sending({ step, onCancel }: { step?: Step; onCancel: () => void }) {
  return (
    <>
      <Stack gap={2} flex={1} miw={0}>
        <Text size="xs" role="status" truncate>
          {step?.text}
        </Text>
        <Progress
          aria-label="Progress of this file"
          value={100 * (step?.fraction ?? 1)}
          animated={step?.fraction === undefined}
        />
      </Stack>
      <Button variant="default" onClick={onCancel}>
        Cancel
      </Button>
    </>
  );
}
