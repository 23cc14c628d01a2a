const CHARACTER_WIDTH = 6.6;
const LONGEST_NAME = 36;
const LEGEND = { itemWidth: 22, itemHeight: 13, itemGap: 14 };

/** A generous guess at the pixels that the longest of the labels takes. */
export function textWidth(labels: string[]): number {
  return CHARACTER_WIDTH * Math.max(0, ...labels.map((label) => label.length));
}

/** Cuts from the middle, since variants of one policy differ at the end. */
export function shorten(name: string, longest = LONGEST_NAME): string {
  const half = Math.floor(longest / 2);
  return name.length <= longest ? name : `${name.slice(0, half)}…${name.slice(1 - half)}`;
}

/** A legend at the top that wraps, so that an export has all of it, and the room that it needs. */
export function legendOf(names: string[], width: number) {
  let lines = 1;
  let used = 0;
  for (const name of names) {
    const needed = LEGEND.itemWidth + 5 + textWidth([shorten(name)]) + LEGEND.itemGap;
    if (used > 0 && used + needed > width - 10) {
      lines++;
      used = 0;
    }
    used += needed;
  }
  return {
    legend: { ...LEGEND, top: 0, data: names, formatter: (name: string) => shorten(name) },
    room: lines * (LEGEND.itemHeight + LEGEND.itemGap + 1),
  };
}

/** A footnote within the picture, so that it goes wherever the picture does. */
export function footnote(notes: string[], width: number) {
  const text = notes.join(" ");
  const textStyle = { fontSize: 11, fontWeight: "normal", lineHeight: 15 } as const;
  return {
    title: {
      text,
      left: 0,
      top: "bottom",
      textStyle: { ...textStyle, width: width - 12, overflow: "break" as const },
    },
    room: text ? 12 + textStyle.lineHeight * Math.ceil((0.85 * textWidth([text])) / width) : 0,
  };
}
