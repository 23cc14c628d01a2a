import { Badge } from "@mantine/core";
import { Link } from "react-router";
import type { Experiment } from "../api/types";

/** An experiment's tags, each a link to the others that have it, and whether it is published. */
export function Labels({ experiment: { tags, published } }: { experiment: Experiment }) {
  return (
    <>
      {published && (
        <Badge size="sm" color="violet">
          published
        </Badge>
      )}
      {tags.map((tag) => (
        <Badge
          key={tag}
          size="sm"
          variant="default"
          component={Link}
          to={`/?tag=${encodeURIComponent(tag)}`}
          style={{ cursor: "pointer" }}
        >
          {tag}
        </Badge>
      ))}
    </>
  );
}
