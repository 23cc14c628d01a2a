// Maven's way in: installs the packages and builds the page, each only if its inputs have changed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} path a file or a directory
 * @returns {string[]}
 */
function filesAt(path) {
  return statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesAt(join(path, name)))
    : [path];
}

/**
 * By name and content, so that a deleted file or an older checkout counts as a change.
 * @param {string[]} inputs
 */
function fingerprint(inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesAt).sort()) {
    hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** @param {{ npm: string[], inputs: string[], stamp: string }} step */
function runIfStale({ npm, inputs, stamp }) {
  const current = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current) {
    return;
  }
  rmSync(stamp, { force: true });
  const { status, error } = spawnSync("npm", npm, { stdio: "inherit" });
  if (status !== 0) {
    console.error(`npm ${npm.join(" ")} failed. ${error?.message ?? "Its messages are above."}`);
    process.exit(1);
  }
  writeFileSync(stamp, current);
}

runIfStale({
  // Vite is a development package, which NODE_ENV=production would leave out.
  npm: ["ci", "--include=dev", "--prefer-offline", "--loglevel=error"],
  inputs: ["package-lock.json"],
  stamp: "node_modules/.installed",
});
runIfStale({
  npm: ["run", "--silent", "build"],
  inputs: [
    "../examples/quickstart.yaml",
    "../openapi.json",
    "index.html",
    "package.json",
    "package-lock.json",
    "public",
    "src",
    "tsconfig.json",
    "vite.config.ts",
  ],
  stamp: "target/.built",
});
