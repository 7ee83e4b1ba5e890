import { defineConfig } from "vite";

const backoffice = "http://127.0.0.1:8081";

export default defineConfig({
  esbuild: { jsx: "automatic" },
  build: {
    outDir: "../../../target/classes/META-INF/resources",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    // Libraries mark modules for server rendering, which means nothing here.
    rollupOptions: {
      onwarn: (warning, warn) => {
        if (warning.code !== "MODULE_LEVEL_DIRECTIVE") warn(warning);
      },
    },
  },
  server: { host: "127.0.0.1", proxy: { "/api": { target: backoffice }, "/auth": { target: backoffice } } },
});
