import js from "@eslint/js";
import typescript from "typescript-eslint";
import { folderOrder } from "./scripts/folder-order.mjs";

const nodeGlobals = "Buffer URL __dirname console module performance process require setTimeout";

export default typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: {
      globals: Object.fromEntries(nodeGlobals.split(" ").map((name) => [name, "readonly"])),
    },
  },
  { files: ["bin/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.ts", "codemods/**/*.ts"],
    plugins: { exfmt: { rules: { "folder-order": folderOrder } } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "exfmt/folder-order": "error",
    },
  },
);
