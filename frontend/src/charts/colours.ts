/** From Okabe and Ito, "Color Universal Design". */
const BLUE = "#0072b2";
const ORANGE = "#e69f00";
const GREEN = "#009e73";
const PURPLE = "#cc79a7";
const SKY = "#56b4e9";
const VERMILION = "#d55e00";
const YELLOW = "#e3d534";
const PALETTE = [BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, YELLOW] as const;

/** For reference lines and the like. It shows on both themes, and so on paper. */
export const NEUTRAL = "#8a939e";

/**
 * Each mechanism's colour and texture. Only eight colours are safe together, so mechanisms that
 * share one differ in texture, and those that a paper sets side by side differ in colour.
 */
const CATALOGUE = new Map<string, [colour: string, texture: number]>([
  ["icount", [NEUTRAL, 0]],
  ["round-robin", [NEUTRAL, 1]],
  ["arpa", [BLUE, 0]],
  ["mlp-aware", [BLUE, 1]],
  ["static-partition", [ORANGE, 0]],
  ["wb-reserve", [ORANGE, 1]],
  ["hill-climbing", [GREEN, 0]],
  ["wb-partition", [GREEN, 1]],
  ["adap-rob", [PURPLE, 0]],
  ["stall", [PURPLE, 1]],
  ["arpa-aa", [SKY, 0]],
  ["flush-plus-plus", [SKY, 1]],
  ["flush", [VERMILION, 0]],
  ["reg-cap", [VERMILION, 1]],
  ["dcra", [YELLOW, 0]],
]);

/** FNV-1a. */
function hash(name: string): number {
  const bytes = new TextEncoder().encode(name);
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

export function threadColour(index: number): string {
  return PALETTE[index % (PALETTE.length + 1)] ?? NEUTRAL;
}

/** Depends on the name alone, so it is the same in every chart of every experiment. */
export function policyColour(name: string): string {
  return CATALOGUE.get(name)?.[0] ?? threadColour(hash(name) % PALETTE.length);
}

/** The texture that a catalogue mechanism always has. */
export function fixedTexture(name: string): number | undefined {
  return CATALOGUE.get(name)?.[1];
}
