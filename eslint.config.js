import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports point one way: taskpane → functions → src. The workbench imports none of them. */
const mayNotImport = (folder, others) => ({
  files: [`${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${others.join("|")})(/|$)`,
            message: `${folder}/ may not import ${others.join(", ")}: see docs/architecture.md.`,
          },
        ],
      },
    ],
  },
});

export default typescript.config(
  { ignores: ["dist", "lib", "build"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts", "**/*.tsx"],
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
  mayNotImport("src", ["functions", "taskpane", "workbench", "scripts"]),
  mayNotImport("functions", ["taskpane", "workbench", "scripts"]),
  mayNotImport("taskpane", ["workbench", "scripts"]),
  mayNotImport("workbench", ["src", "functions", "taskpane"]),
  {
    files: ["src/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "Date", "performance", "Office", "Excel"] },
  },
  {
    files: ["functions/**", "taskpane/**"],
    ignores: ["taskpane/excel/**"],
    rules: { "no-restricted-globals": ["error", "Office", "Excel", "OfficeExtension"] },
  },
  {
    files: ["taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
  {
    files: ["taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
