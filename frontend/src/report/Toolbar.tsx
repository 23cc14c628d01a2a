import { Box, Group } from "@mantine/core";
import { api, body } from "../api/client";
import { Downloads } from "../charts/Downloads";
import { Choice } from "./Choice";
import { MetricChoice } from "./choices";
import { pointName, type Selection } from "./selection";

const FORMATS = [
  { label: "CSV", extension: "csv", format: "csv" },
  { label: "JSON", extension: "json", format: "json" },
  { label: "LaTeX", extension: "tex", format: "latex" },
  { label: "SVG", extension: "svg", format: "svg" },
] as const;

/** The choices that hold for the whole report, and its downloads. */
export function Toolbar({ id, selection }: { id: string; selection: Selection }) {
  const { report, metric, metrics, point, settings, classes, mixClass } = selection;
  const formats = FORMATS.map(({ format, ...file }) => {
    const request = { params: { path: { id }, query: { format } }, parseAs: "blob" } as const;
    return {
      ...file,
      content: () => api.GET("/api/v1/experiments/{id}/report", request).then(body),
    };
  });
  return (
    <Group gap="sm" align="flex-end">
      <MetricChoice metric={metric} of={metrics} />
      {(classes.length > 1 || mixClass !== undefined) && (
        <Choice
          name="class"
          label="Class of mixes"
          value={mixClass ?? ""}
          of={[{ value: "", label: "All classes" }, ...classes]}
        />
      )}
      {[...settings].map(([setting, values]) => (
        <Choice
          key={setting}
          name="at"
          label={setting}
          value={pointName(point)}
          of={values.map((label) => ({ label, value: pointName({ ...point, [setting]: label }) }))}
        />
      ))}
      <Box ml="auto" pb={4}>
        <Downloads what="the report" title={report.name} label="Whole report" formats={formats} />
      </Box>
    </Group>
  );
}
