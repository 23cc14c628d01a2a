import { Anchor, Button, Group, Text } from "@mantine/core";
import { Link, useNavigate } from "react-router";
import quickstart from "../../../examples/quickstart.yaml?raw";
import { useSubmit } from "../api/experiments";
import { RunStudy } from "../library/RunStudy";
import { useStudies } from "../library/studies/queries";
import { Panel } from "../shell/Page";
import { Empty, Failure, Loaded } from "../shell/states";

/** What an installation without experiments offers. */
export function Welcome() {
  const submit = useSubmit();
  const navigate = useNavigate();
  const run = () => {
    submit.mutate(
      { spec: quickstart },
      { onSuccess: ({ id }) => void navigate(`/experiments/${id}`) },
    );
  };
  const offers = (
    <Group gap="sm">
      <Button loading={submit.isPending} onClick={run}>
        Run the quick start
      </Button>
      <Button variant="default" component={Link} to="/new">
        Edit it first
      </Button>
    </Group>
  );
  return (
    <>
      {submit.error && (
        <Failure title="Cannot run the quick start" message={submit.error.message} />
      )}
      <Empty title="No experiments yet" action={offers}>
        The quick start runs bundled programs together on one SMT core and compares four policies
        that share it out. It takes a minute or two.
      </Empty>
      <Studies />
    </>
  );
}

function Studies() {
  return (
    <Loaded query={useStudies()} what="the studies">
      {(studies) => (
        <Panel title="Or rerun a paper" caption="A study's page has its results at full size.">
          {studies.map(({ name, title, paper }) => (
            <Group key={name} justify="space-between" wrap="nowrap">
              <div>
                <Anchor component={Link} to={`/studies/${name}`} size="sm" fw={600}>
                  {title}
                </Anchor>
                <Text size="xs" c="dimmed">
                  {paper}
                </Text>
              </div>
              <RunStudy study={name} variant="default" size="xs" miw="max-content" />
            </Group>
          ))}
        </Panel>
      )}
    </Loaded>
  );
}
