import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** These are slow, or need Elixir, the network or Debian's packages. */
const WITH_TOOLS = ["test/package/**/*.test.ts", "test/**/*.slow.test.ts"];

/** These replace a module, so each needs the source loaded anew. The other quick tests share it. */
const WITH_MOCKS = ["test/properties/mend.test.ts"];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^exfmt$/, replacement: fileURLToPath(new URL("src/index.ts", import.meta.url)) },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // `npm run test:coverage` holds the named cases, with no other test, to this.
    coverage: {
      include: ["src/{formatter,algebra,heex/layout}/**"],
      reporter: ["text-summary"],
      thresholds: { branches: 98 },
    },
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["test/**/*.test.ts"],
          exclude: [...WITH_TOOLS, ...WITH_MOCKS],
          isolate: false,
        },
      },
      { extends: true, test: { name: "mocks", include: WITH_MOCKS } },
      {
        extends: true,
        test: { name: "tools", include: WITH_TOOLS, testTimeout: 600_000, hookTimeout: 600_000 },
      },
    ],
  },
});
