import {
  Button,
  CloseButton,
  FileButton,
  Group,
  Input,
  Stack,
  Text,
  TextInput,
} from "@mantine/core";
import { useRef } from "react";
import type { Draft } from "./draft";

interface Props {
  inputs: Draft["inputs"];
  faults: (string | undefined)[];
  onChange: (inputs: Draft["inputs"]) => void;
}

export function InputFiles({ inputs, faults, onChange }: Props) {
  const resetPicker = useRef<() => void>(null);
  const add = (files: File[]) => {
    onChange([...inputs, ...files.map((file) => ({ path: file.name, file }))]);
    resetPicker.current?.();
  };
  return (
    <Stack gap={6} align="flex-start" role="group" aria-label="Input files">
      <div>
        <Input.Label labelElement="div">Input files</Input.Label>
        <Input.Description>
          The program sees only these, each under the name given here, such as data/in.txt.
        </Input.Description>
      </div>
      {inputs.map(({ path, file }, index) => (
        <Group key={index} w="100%" wrap="nowrap" align="flex-start">
          <Text size="sm" w="40%" pt={8} truncate>
            {file.name}
          </Text>
          <TextInput
            aria-label={`Name of ${file.name} in the guest`}
            flex={1}
            value={path}
            error={faults[index]}
            onChange={(event) => {
              onChange(inputs.with(index, { file, path: event.currentTarget.value }));
            }}
          />
          <CloseButton
            aria-label={`Remove ${file.name}`}
            mt={4}
            onClick={() => {
              onChange(inputs.toSpliced(index, 1));
            }}
          />
        </Group>
      ))}
      <FileButton multiple onChange={add} resetRef={resetPicker}>
        {(picker) => (
          <Button {...picker} variant="default" size="xs">
            Add files
          </Button>
        )}
      </FileButton>
    </Stack>
  );
}
