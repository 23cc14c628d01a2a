import { NativeSelect } from "@mantine/core";
import { useSearchParams } from "react-router";

/** Changes what the address says, so that a link shows what its sender saw. */
export function useChoose() {
  const [choice, setChoice] = useSearchParams();
  return (name: string, ...values: string[]) => {
    const next = new URLSearchParams(choice);
    next.delete(name);
    for (const value of values.filter(Boolean)) {
      next.append(name, value);
    }
    setChoice(next, { replace: true });
  };
}

interface Props {
  name: string;
  label: string;
  value: string;
  of: (string | { value: string; label: string })[];
  /** Shown on hover. */
  hint?: string;
}

/** A choice that lives in the address. The empty value is the default. */
export function Choice({ name, label, value, of, hint }: Props) {
  const choose = useChoose();
  return (
    <NativeSelect
      label={label}
      title={hint}
      size="xs"
      maw={280}
      data={of.map((each) => (typeof each === "string" ? { value: each, label: each } : each))}
      value={value}
      onChange={(event) => {
        choose(name, event.target.value);
      }}
    />
  );
}
