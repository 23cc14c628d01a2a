import { Button, Group, NativeSelect, Paper, TextInput } from "@mantine/core";
import type { ReactNode, SubmitEvent } from "react";
import { useAddress } from "../../shell/useAddress";
import type { Options } from "./queries";

const VARIANTS = [
  { value: "absorption", label: "Absorbed, as published" },
  { value: "drop", label: "Dropped" },
];

export function optionsIn(search: URLSearchParams): Options {
  return { variant: search.get("variant") ?? "absorption", caps: search.get("caps") ?? undefined };
}

/** A form whose fields go into the address when it is submitted, since an answer can be costly. */
export function Question({ children }: { children: ReactNode }) {
  const { search, change } = useAddress();
  const { variant, caps } = optionsIn(search);
  const ask = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const fields = [...new FormData(event.currentTarget)] as [string, string][];
    change(Object.fromEntries(fields.map(([key, value]) => [key, value.trim()])));
  };
  return (
    <Paper p="lg">
      <form onSubmit={ask} aria-label="The model's inputs">
        <Group align="flex-end">
          {children}
          <TextInput
            key={caps}
            name="caps"
            label="Caps"
            description="Such as 8,14-18"
            defaultValue={caps}
            w={110}
          />
          <NativeSelect
            key={variant}
            name="variant"
            label="Variant"
            description="A request past the cap is"
            data={VARIANTS}
            defaultValue={variant}
          />
          <Button type="submit">Predict</Button>
        </Group>
      </form>
    </Paper>
  );
}
