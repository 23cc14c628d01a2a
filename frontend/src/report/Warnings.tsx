import { Alert, Button, List } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { count } from "../shell/format";

const SHOWN_AT_FIRST = 3;

export function Warnings({ warnings }: { warnings: string[] }) {
  const [all, { toggle }] = useDisclosure();
  return (
    warnings.length > 0 && (
      <Alert color="yellow" role="note" py="sm" title={count(warnings.length, "warning")}>
        <List size="sm" spacing={4}>
          {(all ? warnings : warnings.slice(0, SHOWN_AT_FIRST)).map((warning) => (
            <List.Item key={warning}>{warning}</List.Item>
          ))}
        </List>
        {warnings.length > SHOWN_AT_FIRST && (
          <Button variant="default" size="compact-xs" mt="xs" aria-expanded={all} onClick={toggle}>
            {all ? "Show fewer" : `Show all ${warnings.length}`}
          </Button>
        )}
      </Alert>
    )
  );
}
