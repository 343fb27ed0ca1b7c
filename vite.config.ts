import react from "@vitejs/plugin-react";
import { defineConfig, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { checkFirstLoad } from "./scripts/first-load.mjs";
import {
  finishPage,
  handOverInSandbox,
  inlineWorkers,
  preloadForLinks,
  retryImports,
} from "./scripts/site-plugins.mjs";

const site = (): UserConfig => ({
  plugins: [
    react(),
    retryImports(),
    preloadForLinks(),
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
    checkFirstLoad(),
  ],
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      output: {
        // Left alone, what a link needs would come in some thirty pieces.
        codeSplitting: {
          groups: [
            { name: "page", tags: ["$initial"] },
            { name: "logic", test: /src[\\/]logic[\\/]/ },
            { name: "theories", test: /src[\\/]theories[\\/]/ },
            { name: "readers", test: /src[\\/](input|encoding)[\\/]/ },
          ],
        },
      },
    },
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
