import { Button, Popover, Text } from "@mantine/core";
import { useState } from "react";
import { useSearchParams } from "react-router";
import quickstart from "../../../examples/quickstart.yaml?raw";
import { useCatalogue } from "../api/catalogue";
import { useSpec } from "../api/experiments";
import { Copyable } from "../shell/Copyable";
import { Page } from "../shell/Page";
import { Loaded } from "../shell/states";
import { Composer } from "./Composer";
import { asYaml } from "./document";

const DRAFT_KEY = "weft.composer";

export default function ComposerPage() {
  const [search] = useSearchParams();
  const clone = search.get("clone");
  const spec = search.get("spec") ?? quickstart;
  return clone ? <Clone id={clone} /> : <Draft key={spec} original={spec} />;
}

function Clone({ id }: { id: string }) {
  return (
    <Loaded query={useSpec(id)} what="the spec to clone">
      {(spec) => <Draft key={id} original={spec} />}
    </Loaded>
  );
}

/** The text, which outlasts a reload. One draft is kept, and only for the spec that it began as. */
function useDraft(original: string) {
  const [start] = useState(() => asYaml(original.replace(/\r\n?/g, "\n")));
  const [text, setText] = useState(() => {
    const [keptStart, kept] = JSON.parse(sessionStorage.getItem(DRAFT_KEY) ?? "[]") as string[];
    return (keptStart === start ? kept : undefined) ?? start;
  });
  const change = (changed: string) => {
    setText(changed);
    sessionStorage.setItem(DRAFT_KEY, JSON.stringify([start, changed]));
  };
  return { start, text, change };
}

function Draft({ original }: { original: string }) {
  const { start, text, change } = useDraft(original);
  const actions = (
    <>
      <Button
        variant="default"
        disabled={text === start}
        onClick={() => {
          change(start);
        }}
      >
        Discard changes
      </Button>
      <Popover position="bottom-end" shadow="md" width={420} trapFocus returnFocus>
        <Popover.Target>
          <Button variant="default">Share</Button>
        </Popover.Target>
        <Popover.Dropdown>
          <Text size="sm" mb="xs">
            This link holds the whole spec as it is now.
          </Text>
          <Copyable
            label="Link"
            text={`${location.origin}/#/new?${new URLSearchParams({ spec: text }).toString()}`}
          />
        </Popover.Dropdown>
      </Popover>
    </>
  );
  return (
    <Page
      title="New experiment"
      caption="Use the form or the YAML: each follows the other."
      actions={actions}
    >
      <Loaded query={useCatalogue()} what="the catalogue">
        {(catalogue) => <Composer text={text} catalogue={catalogue} onChange={change} />}
      </Loaded>
    </Page>
  );
}
