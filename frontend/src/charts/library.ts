type Library = typeof import("./drawing");

let loaded: Library | undefined;

/** ECharts is as large as the rest of the first page, so it comes after that page, on its own. */
export async function loadLibrary(): Promise<Library> {
  loaded ??= await import("./drawing");
  return loaded;
}

/** Undefined until it has loaded. */
export function loadedLibrary(): Library | undefined {
  return loaded;
}

/** Fetches it ahead of the first chart, which is the one to report a failure. */
export function preloadLibrary() {
  loadLibrary().catch(() => undefined);
}
