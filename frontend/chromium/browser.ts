import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** Starts the Chromium on PATH, by choice the headless shell, which is faster. */
export function launch(): Promise<Browser> {
  const directories = (process.env.PATH ?? "").split(delimiter);
  const executablePath = ["chromium-headless-shell", "chromium"]
    .flatMap((name) => directories.map((directory) => join(directory, name)))
    .find((path) => existsSync(path));
  if (executablePath === undefined) {
    throw new Error("There is no chromium on PATH. On Debian: apt-get install chromium");
  }
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
