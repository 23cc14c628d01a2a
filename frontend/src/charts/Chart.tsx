import { Box, Text, useComputedColorScheme } from "@mantine/core";
import type { EChartsOption } from "echarts";
import type { ECElementEvent } from "echarts/core";
import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { type ChartData, csv } from "./csv";
import { Downloads } from "./Downloads";
import type { Adjustments, Drawing } from "./drawing";
import { loadedLibrary, loadLibrary } from "./library";

export type PickEvent = ECElementEvent;

/** A chart whose arrangement depends on the width that it is given. */
export type Layout = (width: number) => { option: EChartsOption; height: number };

interface Props {
  /** Names the chart for screen readers, and its files. It is not drawn. */
  title: string;
  /** Leave text and axes uncoloured, so that they follow the theme and export dark on white. */
  option: EChartsOption | Layout;
  /** What the CSV holds. */
  data: ChartData;
  height?: number;
  onPick?: (event: PickEvent) => void;
}

/** A themed chart that fills its parent's width and exports SVG, PNG and CSV. */
export function Chart(props: Props) {
  // Keyed, so that one chart's zoom is never applied to another.
  return <Figure key={props.title} {...props} />;
}

function Figure({ title, option, data, height = 300, onPick }: Props) {
  const { frame, width } = useWidth();
  const { host, drawing, failed } = useDrawing(onPick);
  const laid = useMemo(
    () => (typeof option === "function" && width > 0 ? option(width) : undefined),
    [option, width],
  );
  const shown = typeof option === "function" ? laid?.option : option;
  const shownHeight = laid?.height ?? height;

  useEffect(() => {
    if (shown && width > 0) {
      drawing?.draw(shown, { width, height: shownHeight });
    }
  }, [drawing, shown, width, shownHeight]);

  const table = () => new Blob([csv(data)], { type: "text/csv" });
  return (
    <Box ref={frame} miw={0}>
      {failed && (
        <Text role="alert" size="sm">
          The code that draws charts did not load. Reload the page to try again.
        </Text>
      )}
      <Box ref={host} role="img" aria-label={title} h={shownHeight} style={{ contain: "strict" }} />
      <Downloads
        what={title}
        title={title}
        formats={[
          { label: "SVG", extension: "svg", content: drawing && (() => drawing.svg()) },
          { label: "PNG", extension: "png", content: drawing && (() => drawing.png()) },
          { label: "CSV", extension: "csv", content: table },
        ]}
      />
    </Box>
  );
}

/** Measured before the first paint, so that the page is not first laid out with a wrong height. */
function useWidth() {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) {
      return;
    }
    const measure = () => {
      setWidth(Math.floor(element.getBoundingClientRect().width));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => {
      observer.disconnect();
    };
  }, []);
  return { frame, width };
}

function useLibrary() {
  const [library, setLibrary] = useState(loadedLibrary);
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    loadLibrary().then(setLibrary, () => {
      setFailed(true);
    });
  }, []);
  return { library, failed };
}

function useDrawing(onPick: Props["onPick"]) {
  const host = useRef<HTMLDivElement>(null);
  const adjustments = useRef<Adjustments>({});
  const scheme = useComputedColorScheme("light", { getInitialValueInEffect: false });
  const { library, failed } = useLibrary();
  const [drawing, setDrawing] = useState<Drawing>();
  const pick = useEffectEvent((event: PickEvent) => onPick?.(event));

  useLayoutEffect(() => {
    if (!library || !host.current) {
      return;
    }
    const made = new library.Drawing(host.current, scheme, adjustments.current, (event) => {
      pick(event);
    });
    setDrawing(made);
    return () => {
      made.dispose();
    };
  }, [library, scheme]);

  return { host, drawing, failed };
}
