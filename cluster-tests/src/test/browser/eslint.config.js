import js from "@eslint/js";

const globals = Object.fromEntries(["process", "fetch", "document"].map((name) => [name, "readonly"]));

export default [js.configs.recommended, { languageOptions: { globals } }];
