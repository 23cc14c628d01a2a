import { fixedTexture, policyColour } from "./colours";

const INK = "rgba(255, 255, 255, 0.85)";

function stripes(rotation: number) {
  return { color: INK, dashArrayX: [1, 0], dashArrayY: [2, 4], rotation };
}

function spots(symbol: string, size: number, rotation = 0) {
  const spacing = [size, 3];
  return { color: INK, symbol, dashArrayX: spacing, dashArrayY: spacing, rotation };
}

function cssStripes(degrees: number) {
  return `repeating-linear-gradient(${degrees}deg, ${INK} 0 1.5px, transparent 1.5px 4.5px)`;
}

const PLAIN = { decal: undefined, css: "none", symbol: "circle", dash: "solid" } as const;

/** A texture as a bar's pattern, a swatch's background, a point's shape and a line's dashes. */
const TEXTURES = [
  PLAIN,
  { decal: stripes(Math.PI / 4), css: cssStripes(45), symbol: "triangle", dash: [7, 3] },
  {
    decal: spots("circle", 3),
    css: `radial-gradient(${INK} 30%, transparent 35%) 0 0 / 6px 6px`,
    symbol: "rect",
    dash: [2, 3],
  },
  { decal: stripes(0), css: cssStripes(0), symbol: "diamond", dash: [8, 3, 2, 3] },
  {
    decal: stripes(-Math.PI / 4),
    css: cssStripes(135),
    symbol: "path://M0 0H10L5 10Z",
    dash: [14, 4],
  },
  {
    decal: stripes(Math.PI / 2),
    css: cssStripes(90),
    symbol: "path://M3 0H7V3H10V7H7V10H3V7H0V3H3Z",
    dash: [8, 3, 2, 3, 2, 3],
  },
  {
    decal: spots("rect", 5, Math.PI / 4),
    css: `repeating-conic-gradient(from 45deg, ${INK} 0 25%, transparent 0 50%) 0 0 / 6px 6px`,
    symbol: "path://M0 0L10 5L0 10Z",
    dash: [2, 7],
  },
] satisfies { decal: unknown; css: string; symbol: string; dash: "solid" | number[] }[];

export type Look = (typeof TEXTURES)[number] & { colour: string };

/**
 * Tells apart the policies that are shown together. None ever changes colour: a policy outside the
 * catalogue takes the first texture that no other of its colour has.
 */
export function policyLooks(policies: string[]): (policy: string) => Look {
  const names = [...new Set(policies)].sort();
  const textures = new Map(names.map((name) => [name, fixedTexture(name)]));
  for (const name of names.filter((each) => textures.get(each) === undefined)) {
    const taken = names
      .filter((other) => policyColour(other) === policyColour(name))
      .map((other) => textures.get(other));
    let texture = 0;
    while (taken.includes(texture)) {
      texture++;
    }
    textures.set(name, texture);
  }
  return (policy) => ({
    ...(TEXTURES[(textures.get(policy) ?? 0) % TEXTURES.length] ?? PLAIN),
    colour: policyColour(policy),
  });
}
