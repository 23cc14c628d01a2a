import type { Layout, PickEvent } from "./Chart";
import type { ChartData } from "./csv";
import type { Look } from "./looks";

export const MARK = "†";
export const ABSENT = "×";

/** One bar, cell or point. */
export interface Datum {
  /** Undefined if there is no result. */
  value: number | undefined;
  /** The reasons not to take it at face value. */
  marks: string[];
  /** The route that a click opens. */
  link?: string;
}

export interface Column {
  name: string;
  /** One for each group of the matrix. */
  data: Datum[];
}

export interface Series extends Column {
  look: Look;
}

/** What a datum's value is. */
export interface Quantity {
  name: string;
  unit: string;
  format: (value: number) => string;
}

/** Figures by group, such as a mix, and by series, such as a policy. */
export interface Matrix<S extends Column = Series> {
  quantity: Quantity;
  groupName: string;
  seriesName: string;
  groups: string[];
  series: S[];
  /** What a reader of the picture must know, such as what a mean leaves out. */
  notes: string[];
}

/** A chart that is ready to draw. */
export interface Plot {
  layout: Layout;
  data: ChartData;
}

export function titleOf({ name, unit }: Quantity): string {
  return unit ? `${name} (${unit})` : name;
}

export function isMarked({ value, marks }: Datum): boolean {
  return value !== undefined && marks.length > 0;
}

export function textOf(datum: Datum, { format }: Quantity): string {
  if (datum.value === undefined) {
    return ABSENT;
  }
  return format(datum.value) + (isMarked(datum) ? MARK : "");
}

/** Explains those of the two signs that appear. */
export function keyTo(data: Datum[]): string[] {
  const reasons = data.filter(isMarked).flatMap(({ marks }) => marks);
  const kinds = [...new Set(reasons.map((mark) => mark.replace(/:.*/, "")))];
  return [
    ...(kinds.length > 0 ? [`${MARK} ${kinds.join("; ")}.`] : []),
    ...(data.some(({ value }) => value === undefined) ? [`${ABSENT} no figure.`] : []),
  ];
}

export function notesOf({ series, notes }: Matrix<Column>): string[] {
  return [...keyTo(series.flatMap(({ data }) => data)), ...notes];
}

/** The values that set a scale. One starved thread's slowdown would flatten all the others. */
export function soundValues({ series }: { series: Column[] }): number[] {
  const all = series.flatMap(({ data }) => data);
  const sound = all.filter(({ marks }) => marks.length === 0).flatMap(({ value }) => value ?? []);
  const reach = 2 * Math.max(0, ...sound.map(Math.abs));
  return all
    .flatMap(({ value }) => value ?? [])
    .filter((each) => !reach || Math.abs(each) <= reach);
}

export function tableOf({
  groupName,
  seriesName,
  quantity,
  groups,
  series,
}: Matrix<Column>): ChartData {
  return {
    columns: [groupName, seriesName, titleOf(quantity), "Marks"],
    rows: groups.flatMap((group, at) =>
      series.map(({ name, data }) => [
        group,
        name,
        data[at]?.value ?? null,
        data[at]?.marks.join(", ") ?? "",
      ]),
    ),
  };
}

/** The link of the datum that was clicked. */
export function linkOf({ data }: PickEvent): string | undefined {
  return (data as Pick<Datum, "link"> | null | undefined)?.link;
}
