import { NativeSelect } from "@mantine/core";
import { useSearchParams } from "react-router";

interface Props {
  name: string;
  label: string;
  value: string;
  of: string[] | { value: string; label: string }[];
}

/** A choice that lives in the address, so that a link shows what its sender saw. */
export function Choice({ name, label, value, of }: Props) {
  const [choice, setChoice] = useSearchParams();
  return (
    <NativeSelect
      aria-label={label}
      data={of}
      value={value}
      onChange={(event) => {
        setChoice({ ...Object.fromEntries(choice), [name]: event.target.value }, { replace: true });
      }}
    />
  );
}
