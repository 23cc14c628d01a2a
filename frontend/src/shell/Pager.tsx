import { Pagination } from "@mantine/core";

interface Props {
  page: number;
  pages: number;
  onChange: (page: number) => void;
}

/** Pages count from 1. */
export function Pager({ page, pages, onChange }: Props) {
  return (
    <Pagination
      hideWithOnePage
      size="sm"
      total={pages}
      value={page}
      onChange={onChange}
      getControlProps={(control) => ({ "aria-label": `The ${control} page` })}
    />
  );
}
