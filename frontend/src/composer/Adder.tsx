import { Select, Text } from "@mantine/core";
import { useState } from "react";

interface AdderProps {
  label: string;
  options: { name: string; summary: string }[];
  width?: number;
  onAdd: (name: string) => void;
}

/** A list to search, by name or by description, and add one thing from. */
export function Adder({ label, options, width = 170, onAdd }: AdderProps) {
  const [search, setSearch] = useState("");
  const summaries = new Map(options.map(({ name, summary }) => [name, summary]));
  const matching = () =>
    [...summaries]
      .filter((words) => words.join(" ").toLowerCase().includes(search.trim().toLowerCase()))
      .map(([name]) => ({ value: name, label: name }))
      .sort((a, b) => Number(b.value.startsWith(search)) - Number(a.value.startsWith(search)));
  return (
    <Select
      size="xs"
      w={width}
      searchable
      withScrollArea={false}
      styles={{
        input: { "--input-placeholder-color": "var(--mantine-color-anchor)" },
        options: { maxHeight: 300, overflowY: "auto" },
      }}
      selectFirstOptionOnChange
      aria-label={label}
      placeholder={`+ ${label}`}
      data={[...summaries.keys()]}
      value={null}
      nothingFoundMessage="Nothing matches"
      searchValue={search}
      onSearchChange={setSearch}
      filter={matching}
      comboboxProps={{ width: 400, position: "bottom-start", shadow: "md" }}
      renderOption={({ option }) => (
        <div>
          <b>{option.value}</b>
          <Text inherit opacity={0.85}>
            {summaries.get(option.value)}
          </Text>
        </div>
      )}
      onChange={(name) => {
        if (name !== null) {
          onAdd(name);
        }
        setSearch("");
      }}
    />
  );
}
