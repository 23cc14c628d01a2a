import type { EChartsOption } from "echarts";
import { BarChart, CustomChart, HeatmapChart, LineChart, ScatterChart } from "echarts/charts";
import {
  DataZoomComponent,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapComponent,
} from "echarts/components";
import { type ECElementEvent, type EChartsType, init, use as register } from "echarts/core";
import { LabelLayout } from "echarts/features";
import { SVGRenderer } from "echarts/renderers";
import { pngOf, type Size } from "./png";
import { THEMES } from "./themes";

register([BarChart, CustomChart, HeatmapChart, LineChart, ScatterChart, SVGRenderer]);
register([DataZoomComponent, GridComponent, LegendComponent, TitleComponent, TooltipComponent]);
register([LabelLayout, MarkAreaComponent, MarkLineComponent, VisualMapComponent]);

const AT_ONCE = { animation: false, progressive: 0 };

/** What the reader has zoomed to or switched off, which outlasts a redraw and is exported. */
export interface Adjustments {
  zoom?: { start?: number; end?: number }[];
  selected?: Record<string, boolean>;
}

function adjusted(option: EChartsOption, { zoom, selected }: Adjustments): EChartsOption {
  const dataZoom = [option.dataZoom ?? []].flat().map((each, at) => ({ ...each, ...zoom?.[at] }));
  const legend = [option.legend ?? []].flat().map((each) => ({ selected, ...each }));
  return { ...AT_ONCE, ...option, dataZoom, legend };
}

/** A chart in the page. */
export class Drawing {
  private readonly chart: EChartsType;
  private option: EChartsOption = {};

  constructor(
    host: HTMLElement,
    scheme: keyof typeof THEMES,
    private readonly adjustments: Adjustments,
    onPick: (event: ECElementEvent) => void,
  ) {
    this.chart = init(host, THEMES[scheme], { renderer: "svg", width: 1, height: 1 });
    this.chart.on("click", onPick);
    this.chart.on("legendselectchanged", (event) => {
      adjustments.selected = (event as Adjustments).selected;
    });
    this.chart.on("datazoom", () => {
      const zooms = this.chart.getOption().dataZoom as Adjustments["zoom"];
      adjustments.zoom = zooms?.map(({ start, end }) => ({ start, end }));
    });
  }

  draw(option: EChartsOption, size: Size) {
    if (this.chart.isDisposed()) {
      return;
    }
    this.option = option;
    if (size.width !== this.chart.getWidth() || size.height !== this.chart.getHeight()) {
      this.chart.clear();
      this.chart.resize(size);
    }
    this.chart.setOption(adjusted(option, this.adjustments), { notMerge: true });
  }

  /** Drawn afresh for paper: dark on white, and without the zoom's slider. */
  svg(): Blob {
    const host = document.createElement("div");
    const paper = init(host, THEMES.light, { renderer: "svg", ...this.size() });
    try {
      const option = adjusted(this.option, this.adjustments);
      const dataZoom = [option.dataZoom ?? []].flat().map((each) => ({ ...each, show: false }));
      paper.setOption({ ...option, dataZoom, backgroundColor: "#ffffff" });
      const picture = host.querySelector("svg") ?? host;
      picture.removeAttribute("style");
      picture.setAttribute("viewBox", `0 0 ${paper.getWidth()} ${paper.getHeight()}`);
      return new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
    } finally {
      paper.dispose();
    }
  }

  png(): Promise<Blob> {
    return pngOf(this.svg(), this.size());
  }

  dispose() {
    this.chart.dispose();
  }

  private size(): Size {
    return { width: this.chart.getWidth(), height: this.chart.getHeight() };
  }
}
