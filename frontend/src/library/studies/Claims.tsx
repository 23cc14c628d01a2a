import { Box, Code, Stack, Table, Text } from "@mantine/core";
import { Panel } from "../../shell/Page";
import { rounded } from "../numbers";
import type { Claim, Explanation, Study, StudyResult } from "../types";
import { tally, VerdictBadge } from "./verdicts";

const ANSWERS = { holds: "yes", fails: "no", undecided: "undecided" };

interface Props {
  result: StudyResult;
  explanations: Study["explanations"];
}

export function Claims({ result, explanations }: Props) {
  const why = new Map(Object.entries(explanations));
  return (
    <Panel
      title={tally(result.claims.map(({ verdict }) => verdict))}
      caption={`At full size, with model version ${result.modelVersion}. A claim holds if all its criteria do.`}
    >
      <Table verticalSpacing="sm" aria-label="Claims">
        <Table.Tbody>
          {result.claims.map((claim) => (
            <Table.Tr key={claim.id} style={{ verticalAlign: "top" }}>
              <Table.Td w={130}>
                <VerdictBadge verdict={claim.verdict} />
              </Table.Td>
              <Table.Td>
                <Stack gap={6} maw={900}>
                  <Text size="sm" fw={600}>
                    {claim.says}
                  </Text>
                  <Why claim={claim} explanation={why.get(claim.id)} />
                  <Criteria claim={claim} />
                </Stack>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

function Why({ claim, explanation }: { claim: Claim; explanation?: Explanation }) {
  const unexplained = claim.verdict === "fails" ? "Not yet explained." : "";
  const cause = explanation?.cause ? `Cause: ${explanation.cause}. ` : "";
  const paragraphs = [...claim.notes, explanation ? cause + explanation.text : unexplained];
  return paragraphs.filter(Boolean).map((text) => (
    <Text key={text} size="sm">
      {text}
    </Text>
  ));
}

function Criteria({ claim }: { claim: Claim }) {
  return (
    <Box c="dimmed" fz="xs">
      {claim.checks.map(({ criterion, left, relation, right, verdict }) => (
        <Box key={criterion} mb={2}>
          <Code>{criterion}</Code> gives {rounded(left)} {relation} {rounded(right)}:{" "}
          {ANSWERS[verdict]}
        </Box>
      ))}
      {claim.where && `Where ${claim.where}`}
    </Box>
  );
}
