import { Button, Divider, Group, Modal, Switch, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api } from "../api/client";
import type { Experiment } from "../api/types";
import { ActionForm } from "../shell/ActionForm";
import { Confirm } from "../shell/Confirm";
import { PriorityField, TagsField } from "./Scheduling";

/** Publishing, tags, priority and deletion. */
export function Manage({ experiment }: { experiment: Experiment }) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" onClick={open}>
        Manage
      </Button>
      <Modal
        opened={opened}
        onClose={close}
        title={<b>{experiment.name}</b>}
        closeButtonProps={{ "aria-label": "Close" }}
      >
        <Settings experiment={experiment} onSaved={close} />
      </Modal>
    </>
  );
}

function Settings({ experiment, onSaved }: { experiment: Experiment; onSaved: () => void }) {
  const [tags, setTags] = useState(experiment.tags);
  const [priority, setPriority] = useState(experiment.priority);
  const navigate = useNavigate();
  const params = { path: { id: experiment.id } };
  const save = async (field: (name: string) => string) => {
    await api.PATCH("/api/v1/experiments/{id}", {
      params,
      body: { tags, priority, published: field("published") !== "" },
    });
    onSaved();
  };
  const remove = async () => {
    await api.DELETE("/api/v1/experiments/{id}", { params });
    await navigate("/", { replace: true });
  };
  return (
    <>
      <ActionForm label="Save" request={save} stale="experiment" stacked>
        <Switch
          label="Published"
          description="Every user here can see all of it but its files."
          name="published"
          defaultChecked={experiment.published}
        />
        <TagsField value={tags} onChange={setTags} />
        <PriorityField value={priority} onChange={setPriority} />
      </ActionForm>
      <Divider my="md" />
      <Group justify="space-between">
        <Text size="sm" c="dimmed">
          Deleting cannot be undone.
        </Text>
        <Confirm label="Delete" title="Delete the experiment" request={remove} stale="experiments">
          Its report and links to it stop working. Jobs that another experiment uses are kept.
        </Confirm>
      </Group>
    </>
  );
}
