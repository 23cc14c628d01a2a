import { Stack, Text, Title } from "@mantine/core";
import { createContext, type ReactNode, use } from "react";
import type { Catalogue } from "../api/catalogue";
import type { Problem } from "../api/types";
import { type Mapping, sameName } from "./values";

/** What each part of the form takes. */
export interface SectionProps {
  spec: Mapping;
  catalogue: Catalogue;
  onChange: (spec: Mapping) => void;
}

export const Faults = createContext<Problem[]>([]);

/** A part of the form, with the faults found under the spec's `keys`. */
export function Section(props: {
  title: string;
  caption: string;
  keys: string[];
  children: ReactNode;
}) {
  const faults = use(Faults).filter(({ path }) =>
    props.keys.some((key) => sameName(key, path.split(/[.[]/)[0] ?? "")),
  );
  return (
    <Stack component="section" aria-label={props.title} gap="xs">
      <div>
        <Title order={2}>{props.title}</Title>
        <Text size="sm" c="dimmed">
          {props.caption}
        </Text>
      </div>
      {props.children}
      {faults.map(({ path, message }, index) => (
        <Text key={index} size="xs" c="var(--mantine-color-error)">
          {path}: {message}
        </Text>
      ))}
    </Stack>
  );
}
