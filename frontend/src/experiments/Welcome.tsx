import { Button, Group } from "@mantine/core";
import { Link, useNavigate } from "react-router";
import quickstart from "../../../examples/quickstart.yaml?raw";
import { useSubmit } from "../api/experiments";
import { Empty, Failure } from "../shell/states";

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
      <Button variant="default" component={Link} to="/studies">
        Rerun a paper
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
    </>
  );
}
