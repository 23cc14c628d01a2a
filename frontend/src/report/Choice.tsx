import { NativeSelect } from "@mantine/core";
import { useAddress } from "../shell/useAddress";

/** Changes what the address says, so that a link shows what its sender saw. */
export function useChoose() {
  const { change } = useAddress();
  return (name: string, ...values: string[]) => {
    change({ [name]: values });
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
