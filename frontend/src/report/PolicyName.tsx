import { Box, Group, Text } from "@mantine/core";
import type { Comparison } from "./comparison";

export function PolicyName({ policy, comparison }: { policy: string; comparison: Comparison }) {
  return (
    <Group gap={8} wrap="nowrap">
      <Box w={12} h={12} flex="none" bdrs={3} bg={comparison.colours.get(policy)} />
      <Text size="sm" fw={500} miw={0}>
        {policy}
        {policy === comparison.baseline && (
          <Text span size="xs" c="dimmed">
            {" (baseline)"}
          </Text>
        )}
      </Text>
    </Group>
  );
}
