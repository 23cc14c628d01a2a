import { defineConfig } from "vitest/config";

/** Has Chromium compile a file in the background as it loads, and not during the first drawing. */
const COMPILE_EAGERLY = "//# allFunctionsCalledOnLoad";
const EAGER_CHUNKS = ["index", "drawing"];

export default defineConfig({
  build: {
    outDir: "target/classes/static",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 750,
    rolldownOptions: {
      // "use client" marks React server-rendering boundaries, and this page has none.
      checks: { moduleLevelDirective: false },
      output: { postBanner: ({ name }) => (EAGER_CHUNKS.includes(name) ? COMPILE_EAGERLY : "") },
    },
  },
  server: {
    proxy: { "/api": process.env.WEFT_SERVER ?? "http://127.0.0.1:8080" },
    fs: { allow: [".", "../examples"] },
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["src/**/*.test.{ts,tsx}"],
          environment: "happy-dom",
          testTimeout: 30_000,
        },
      },
      {
        test: {
          name: "chromium",
          include: ["chromium/*.test.ts"],
          // The files share one service with two slots, so side by side they only wait on each other.
          fileParallelism: false,
          testTimeout: 300_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
