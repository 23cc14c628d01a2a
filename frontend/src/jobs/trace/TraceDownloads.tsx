import { threadColour } from "../../charts/colours";
import { csv } from "../../charts/csv";
import { Downloads } from "../../charts/Downloads";
import { pngOf } from "../../charts/png";
import { THEMES } from "../../charts/themes";
import { MARGIN } from "./geometry";
import { coloursOf, paint, type Pen, type Scene, STAGES } from "./paint";
import { SvgPen } from "./SvgPen";
import { tableOf } from "./table";

const KEY_LINE = 18;
const KEY_COLUMN = 220;
const PAPER = coloursOf(THEMES.light);

type Shown = Omit<Scene, "colours">;

/** The pictures hold what is in view, and the table every instruction that the filters leave. */
export function TraceDownloads({ shown, threads }: { shown: () => Shown; threads: string[] }) {
  const png = () => {
    const { svg, size } = picture(shown(), threads);
    return pngOf(svg, size);
  };
  const table = () => new Blob([csv(tableOf(shown().rows))], { type: "text/csv" });
  const formats = [
    { label: "SVG", extension: "svg", content: () => picture(shown(), threads).svg },
    { label: "PNG", extension: "png", content: png },
    { label: "CSV", extension: "csv", content: table },
  ];
  return <Downloads what="the pipeline diagram" title="Pipeline trace" formats={formats} />;
}

interface Entry {
  text: string;
  colour: string;
  opacity: number;
}

/** Dark on white, above a key, since it will be seen without the page. */
function picture(shown: Shown, threads: string[]) {
  const { width, height } = shown.view;
  const entries: Entry[] = [
    ...threads.map((text, at) => ({ text, colour: threadColour(at), opacity: 1 })),
    ...[...STAGES].map(([letter, { name, opacity }]) => ({
      text: `${letter}: ${name}`,
      colour: PAPER.muted,
      opacity,
    })),
    { text: "Thin, ending in ×: squashed", colour: PAPER.muted, opacity: 0 },
  ];
  const columns = Math.max(1, Math.floor(width / KEY_COLUMN));
  const size = { width, height: height + KEY_LINE * (1 + Math.ceil(entries.length / columns)) };
  const pen = new SvgPen(size);
  paint(pen, { ...shown, colours: PAPER });
  entries.forEach((entry, at) => {
    const line = 1 + Math.floor(at / columns);
    paintEntry(pen, entry, MARGIN + KEY_COLUMN * (at % columns), height + KEY_LINE * line);
  });
  return { svg: pen.toBlob(), size };
}

function paintEntry(pen: Pen, { text, colour, opacity }: Entry, x: number, y: number) {
  pen.globalAlpha = opacity;
  pen.fillStyle = colour;
  pen.fillRect(x, y - 6, 12, 12);
  pen.globalAlpha = 1;
  pen.fillStyle = PAPER.ink;
  pen.fillText(text, x + 16, y);
}
