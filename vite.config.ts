import react from "@vitejs/plugin-react";
import { defineConfig, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { finishPage, handOverInSandbox, inlineWorkers } from "./scripts/site-plugins.mjs";

const site = (): UserConfig => ({
  plugins: [
    react(),
    handOverInSandbox(),
    finishPage("index.html"),
    VitePWA({
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ["index.html", "assets/*"],
        // A new version does not skip waiting, so an open page keeps the files that it started with.
        skipWaiting: false,
        clientsClaim: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/.*/],
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    license: { fileName: "licenses.md" },
  },
});

/** Built after the site, into the same folder. */
const singleFile = (): UserConfig => ({
  plugins: [inlineWorkers(), react(), viteSingleFile(), finishPage("backjump.html")],
  publicDir: false,
  worker: { format: "iife" },
  build: { outDir: "dist/site", emptyOutDir: false },
});

// Relative addresses let the site work from any sub-path.
export default defineConfig(({ mode }) => ({ base: "./", ...(mode === "single" ? singleFile() : site()) }));
