import { defineConfig } from "vitest/config";

export default defineConfig({
  build: {
    outDir: "target/classes/static",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    // "use client" marks React server-rendering boundaries, and this page has none.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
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
