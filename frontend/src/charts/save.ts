const LONGEST_NAME = 80;

/** Keeps letters and digits of any script, so that no title can name a path or a hidden file. */
export function fileName(title: string, extension: string): string {
  const words = title.match(/[\p{L}\p{N}]+/gu) ?? ["weft"];
  return `${Array.from(words.join("-").toLowerCase()).slice(0, LONGEST_NAME).join("")}.${extension}`;
}

export function save(content: Blob, title: string, extension: string) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = fileName(title, extension);
  link.click();
  URL.revokeObjectURL(link.href);
}
