/** About 300 dots an inch. */
const SCALE = 3;
/** Browsers refuse a canvas with a longer side. */
const LONGEST_SIDE = 16_000;

export interface Size {
  width: number;
  height: number;
}

export async function pngOf(svg: Blob, { width, height }: Size): Promise<Blob> {
  const scale = Math.min(SCALE, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(scale * width), Math.round(scale * height));
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
