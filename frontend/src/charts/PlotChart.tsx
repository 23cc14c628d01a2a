import { useNavigate } from "react-router";
import { Chart } from "./Chart";
import { linkOf, type Plot } from "./plot";

/** Draws a plot, and follows the link of whatever is clicked. */
export function PlotChart({ title, plot }: { title: string; plot: Plot }) {
  const navigate = useNavigate();
  return (
    <Chart
      title={title}
      option={plot.layout}
      data={plot.data}
      onPick={(event) => {
        const link = linkOf(event);
        if (link !== undefined) {
          void navigate(link);
        }
      }}
    />
  );
}
