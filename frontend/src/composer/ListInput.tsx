import { useState } from "react";
import { DraftInput } from "../shell/DraftInput";
import { printList, readList } from "./document";
import type { Value } from "./values";

interface Props {
  label: string;
  values: Value[];
  onChange: (values: Value[]) => void;
}

/** A list, typed with commas between its items. */
export function ListInput({ label, values, onChange }: Props) {
  const [broken, setBroken] = useState(false);
  return (
    <DraftInput
      size="xs"
      aria-label={label}
      placeholder="With commas between"
      value={printList(values)}
      error={broken && "Check the quotes, brackets and commas."}
      onBlur={() => {
        setBroken(false);
      }}
      onChange={(text) => {
        const typed = readList(text);
        setBroken(typed === undefined);
        if (typed) {
          onChange(typed);
        }
      }}
    />
  );
}
