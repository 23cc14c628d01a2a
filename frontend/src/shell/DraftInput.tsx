import { TextInput, type TextInputProps } from "@mantine/core";
import { useState } from "react";

interface Props extends Omit<TextInputProps, "value" | "onChange"> {
  value: string;
  onChange: (text: string) => void;
}

/** An input whose value comes back late or tidied. Until it is left, it shows what was typed. */
export function DraftInput({ value, onChange, onBlur, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  return (
    <TextInput
      {...rest}
      spellCheck={false}
      value={draft ?? value}
      onChange={({ target }) => {
        setDraft(target.value);
        onChange(target.value);
      }}
      onBlur={(event) => {
        setDraft(undefined);
        onBlur?.(event);
      }}
    />
  );
}
