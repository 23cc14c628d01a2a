import type { Size } from "../../charts/png";
import type { Pen } from "./paint";

const NAMESPACE = "http://www.w3.org/2000/svg";

type Attributes = Record<string, string | number>;

function append(parent: Element, tag: string, attributes: Attributes): Element {
  const element = parent.appendChild(document.createElementNS(NAMESPACE, tag));
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(typeof value === "number" ? +value.toFixed(2) : value));
  }
  return element;
}

/** Takes the calls that paint the canvas, and makes an SVG of them on white. */
export class SvgPen implements Pen {
  fillStyle = "";
  strokeStyle = "";
  globalAlpha = 1;
  font = "";
  /** Text is always set on its middle. */
  textBaseline: CanvasTextBaseline = "middle";

  private readonly picture = document.createElementNS(NAMESPACE, "svg");
  private readonly gauge = new OffscreenCanvas(1, 1).getContext("2d");
  private readonly saved: Element[] = [];
  private group: Element = this.picture;
  private path: Attributes = {};
  private clips = 0;

  constructor({ width, height }: Size) {
    this.picture.setAttribute("width", String(width));
    this.picture.setAttribute("height", String(height));
    this.picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
    append(this.picture, "rect", { width, height, fill: "#ffffff" });
  }

  fillRect(x: number, y: number, width: number, height: number) {
    const look = { fill: this.fillStyle, opacity: this.globalAlpha };
    append(this.group, "rect", { x, y, width, height, ...look });
  }

  strokeRect(x: number, y: number, width: number, height: number) {
    append(this.group, "rect", { x, y, width, height, fill: "none", stroke: this.strokeStyle });
  }

  fillText(text: string, x: number, y: number) {
    const [size = "", ...family] = this.font.split(" ");
    const look = { fill: this.fillStyle, "font-size": size, "font-family": family.join(" ") };
    append(this.group, "text", { x, y, dy: "0.3em", ...look }).textContent = text;
  }

  measureText(text: string) {
    if (!this.gauge) {
      throw new Error("This browser cannot measure text.");
    }
    this.gauge.font = this.font;
    return this.gauge.measureText(text);
  }

  save() {
    this.saved.push(this.group);
  }

  restore() {
    this.group = this.saved.pop() ?? this.picture;
  }

  beginPath() {
    this.path = {};
  }

  rect(x: number, y: number, width: number, height: number) {
    this.path = { x, y, width, height };
  }

  clip() {
    const id = `clip${this.clips++}`;
    append(append(this.group, "clipPath", { id }), "rect", this.path);
    this.group = append(this.group, "g", { "clip-path": `url(#${id})` });
  }

  toBlob(): Blob {
    const text = new XMLSerializer().serializeToString(this.picture);
    return new Blob([text], { type: "image/svg+xml" });
  }
}
