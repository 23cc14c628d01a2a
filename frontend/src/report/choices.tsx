import { Choice } from "./Choice";
import { explain, type Metric } from "./metrics";
import type { Selection } from "./selection";

interface MetricProps {
  name?: string;
  label?: string;
  metric: Metric;
  of: Metric[];
}

export function MetricChoice({ name = "metric", label = "Metric", metric, of }: MetricProps) {
  const options = of.map((each) => ({ value: each.key, label: each.label }));
  return (
    <Choice name={name} label={label} value={metric.key} of={options} hint={explain(metric)} />
  );
}

export function MixChoice({ selection: { mix, mixes } }: { selection: Selection }) {
  const options = [{ value: "", label: "All mixes" }, ...mixes];
  return mixes.length > 1 && <Choice name="mix" label="Mix" value={mix ?? ""} of={options} />;
}

export function isRelative({ choice, policies }: Selection, usually = false): boolean {
  return policies.length > 1 && (choice.get("show") ?? (usually && "change")) === "change";
}

export function ScaleChoice({ selection, relative }: { selection: Selection; relative: boolean }) {
  const options = [
    { value: "value", label: "Values" },
    { value: "change", label: `Change from ${selection.report.baseline}` },
  ];
  return (
    selection.policies.length > 1 && (
      <Choice name="show" label="Show" value={relative ? "change" : "value"} of={options} />
    )
  );
}
