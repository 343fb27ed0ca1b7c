import react from "@vitejs/plugin-react";
import { defineConfig, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { TARGETS, tellOldBrowsers } from "./scripts/browsers.mjs";
import { checkFirstLoad } from "./scripts/first-load.mjs";
import { leastType } from "./scripts/least-type.mjs";
import { collectPackages, inlineLicences, siteLicences } from "./scripts/licences/plugins.mjs";
import {
  finishPage,
  handOverInSandbox,
  inlineWorkers,
  preloadForLinks,
  retryImports,
} from "./scripts/site-plugins.mjs";

const site = (packages: string[]): UserConfig => ({
  plugins: [
    react(),
    retryImports(),
    preloadForLinks(),
    handOverInSandbox(),
    tellOldBrowsers(),
    finishPage("index.html"),
    VitePWA({
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ["index.html", "licenses.html", "assets/*"],
        // A new version does not skip waiting, so an open page keeps the files that it started with.
        skipWaiting: false,
        clientsClaim: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/.*/],
        inlineWorkboxRuntime: true,
      },
    }),
    siteLicences(packages),
    checkFirstLoad(),
  ],
  worker: { format: "es", plugins: () => [collectPackages(packages)] },
  build: {
    outDir: "dist/site",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    target: TARGETS,
    rolldownOptions: {
      // Radix names each function with this call, which would keep those that are unused.
      treeshake: { manualPureFunctions: ["__name"] },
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
const singleFile = (packages: string[]): UserConfig => ({
  plugins: [
    inlineWorkers(),
    react(),
    tellOldBrowsers(),
    inlineLicences(packages),
    viteSingleFile(),
    finishPage("backjump.html"),
  ],
  publicDir: false,
  worker: { format: "iife", plugins: () => [collectPackages(packages)] },
  build: { outDir: "dist/site", emptyOutDir: false, target: TARGETS },
});

// Relative addresses let the site work from any sub-path.
export default defineConfig(({ mode }) => ({
  base: "./",
  css: { postcss: { plugins: [leastType()] } },
  ...(mode === "single" ? singleFile([]) : site([])),
}));
