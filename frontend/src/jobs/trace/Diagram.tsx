import { useComputedColorScheme } from "@mantine/core";
import {
  type KeyboardEvent,
  type MouseEvent,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { THEMES } from "../../charts/themes";
import {
  GUTTER,
  MARGIN,
  RULER,
  rowsInView,
  topRow,
  topToShow,
  type Viewport,
  widestSpan,
} from "./geometry";
import type { Instruction } from "./kanata";
import { coloursOf, paint } from "./paint";
import { TraceDownloads } from "./TraceDownloads";
import classes from "./trace.module.css";

interface Props {
  rows: Instruction[];
  threads: string[];
  rowHeight: number;
  cycleWidth: number;
  selected: Instruction | undefined;
  onSelect: (instruction: Instruction) => void;
  onZoom: (steps: number) => void;
  describedBy: string;
}

/** A canvas that stays in view while the browser scrolls an empty box of the whole diagram's size. */
export function Diagram({
  rows,
  threads,
  rowHeight,
  cycleWidth,
  selected,
  onSelect,
  onZoom,
  describedBy,
}: Props) {
  const { scroller, width, height } = useScroller();
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = THEMES[useComputedColorScheme("light", { getInitialValueInEffect: false })];
  const inView = rowsInView({ height, rowHeight });
  const span = useMemo(() => widestSpan(rows, inView), [rows, inView]);
  // What is at the top left, in rows and cycles, so that it stays there through a zoom.
  const corner = useRef({ row: 0, cycle: 0 });

  function viewport(): Viewport {
    const { scrollTop = 0, scrollLeft = 0 } = scroller.current ?? {};
    return { width, height, scrollTop, scrollLeft, rowHeight, cycleWidth };
  }

  function draw() {
    const pen = canvas.current?.getContext("2d");
    if (!pen) {
      return;
    }
    const view = viewport();
    corner.current = { row: topRow(view), cycle: view.scrollLeft / cycleWidth };
    pen.canvas.width = Math.round(width * devicePixelRatio);
    pen.canvas.height = Math.round(height * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    paint(pen, { rows, view, selected, colours: coloursOf(theme) });
  }

  const keepCorner = useEffectEvent(() => {
    scroller.current?.scrollTo(corner.current.cycle * cycleWidth, corner.current.row * rowHeight);
  });
  const showSelected = useEffectEvent(() => {
    const row = selected ? rows.indexOf(selected) : -1;
    if (row >= 0 && height > 0) {
      scroller.current?.scrollTo({ top: topToShow(row, viewport()) * rowHeight });
    }
  });
  useLayoutEffect(() => {
    keepCorner();
  }, [rowHeight, cycleWidth]);
  useLayoutEffect(() => {
    showSelected();
  }, [selected, rows, height]);
  useEffect(draw);

  function press(event: KeyboardEvent) {
    const at = selected ? rows.indexOf(selected) : -1;
    const top = topRow(viewport());
    const step = (by: number) => (at < 0 ? top : at + by);
    const target = new Map([
      ["ArrowDown", step(1)],
      ["ArrowUp", step(-1)],
      ["PageDown", step(inView)],
      ["PageUp", step(-inView)],
      ["Home", 0],
      ["End", rows.length],
    ]).get(event.key);
    const zoom = new Map([
      ["+", 1],
      ["=", 1],
      ["-", -1],
    ]).get(event.key);
    if (event.ctrlKey || event.metaKey || event.altKey || (target ?? zoom) === undefined) {
      return;
    }
    event.preventDefault();
    if (zoom !== undefined) {
      onZoom(zoom);
    } else if (target !== undefined) {
      select(Math.max(0, Math.min(target, rows.length - 1)));
    }
  }

  function click({ nativeEvent: { offsetY } }: MouseEvent) {
    if (offsetY >= RULER) {
      select(topRow(viewport()) + Math.floor((offsetY - RULER) / rowHeight));
    }
  }

  function select(at: number) {
    const row = rows[at];
    if (row) {
      onSelect(row);
    }
  }

  const extent = {
    width: GUTTER + 3 * MARGIN + span * cycleWidth,
    height: height + Math.max(0, rows.length - inView) * rowHeight,
  };
  return (
    <>
      <div
        ref={scroller}
        className={classes.viewport}
        role="application"
        aria-label="Pipeline diagram"
        aria-describedby={describedBy}
        tabIndex={0}
        onScroll={draw}
        onKeyDown={press}
      >
        <div className={classes.extent} style={extent}>
          <canvas ref={canvas} style={{ width, height }} onClick={click} />
        </div>
      </div>
      <TraceDownloads shown={() => ({ rows, view: viewport(), selected })} threads={threads} />
    </>
  );
}

/** A box and its size within its border and scroll bars. */
function useScroller() {
  const scroller = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const box = scroller.current;
    if (!box) {
      return;
    }
    const observer = new ResizeObserver(() => {
      setSize({ width: box.clientWidth, height: box.clientHeight });
    });
    observer.observe(box);
    return () => {
      observer.disconnect();
    };
  }, []);
  return { scroller, ...size };
}
