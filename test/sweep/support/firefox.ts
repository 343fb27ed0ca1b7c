import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { type Browser, launch } from "puppeteer-core";
import { runs } from "../../browser/support/browser.ts";
import { Tab } from "./firefox-tab.ts";

const NAMES = process.platform === "win32" ? ["firefox.exe"] : ["firefox", "firefox-esr"];

const onPath = (): string | undefined =>
  NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name))).find(
    runs,
  );

export const FIREFOX = process.env.BACKJUMP_FIREFOX || onPath();

/** The tests need no network, so all that Firefox would fetch or report by itself is switched off. */
const SWITCHED_OFF = [
  "app.normandy.enabled",
  "app.shield.optoutstudies.enabled",
  "app.update.auto",
  "browser.aboutwelcome.enabled",
  "browser.discovery.enabled",
  "browser.newtab.preload",
  "browser.newtabpage.activity-stream.feeds.telemetry",
  "browser.newtabpage.activity-stream.telemetry",
  "browser.region.update.enabled",
  "browser.safebrowsing.downloads.remote.enabled",
  "browser.safebrowsing.malware.enabled",
  "browser.safebrowsing.phishing.enabled",
  "browser.safebrowsing.update.enabled",
  "browser.search.update",
  "browser.topsites.contile.enabled",
  "browser.urlbar.quicksuggest.enabled",
  "datareporting.healthreport.uploadEnabled",
  "datareporting.policy.dataSubmissionEnabled",
  "datareporting.usage.uploadEnabled",
  "dom.push.connection.enabled",
  "extensions.blocklist.enabled",
  "extensions.getAddons.cache.enabled",
  "extensions.systemAddon.update.enabled",
  "extensions.update.enabled",
  "identity.fxaccounts.enabled",
  "media.gmp-manager.updateEnabled",
  "messaging-system.rsexperimentloader.enabled",
  "network.captive-portal-service.enabled",
  "network.connectivity-service.enabled",
  "network.prefetch-next",
  "security.remote_settings.crlite_filters.enabled",
  "security.remote_settings.intermediates.enabled",
  "toolkit.telemetry.enabled",
  "toolkit.telemetry.unified",
];

const PREFERENCES = {
  ...Object.fromEntries(SWITCHED_OFF.map((name) => [name, false])),
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.server": "data:,",
  // Whatever is left finds no host: the site is served on a number.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "ui.prefersReducedMotion": 1,
  // Puppeteer would relax this, and the single file has to work as users have it.
  "security.fileuri.strict_origin_policy": true,
  "browser.download.folderList": 2,
  "browser.download.alwaysOpenPanel": false,
};

/**
 * Playwright runs the tests, but Puppeteer drives the browser, by WebDriver BiDi: Playwright needs
 * either its own build of Firefox or commands that Firefox ESR lacks.
 */
export const test = base.extend<
  { newTab: () => Promise<Tab>; tab: Tab },
  { downloads: string; firefox: Browser }
>({
  downloads: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), "backjump-firefox-"));
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: "worker" },
  ],
  firefox: [
    async ({ downloads }, use) => {
      const browser = await launch({
        browser: "firefox",
        executablePath: FIREFOX,
        defaultViewport: { width: 1280, height: 720 },
        extraPrefsFirefox: { ...PREFERENCES, "browser.download.dir": downloads },
        // Without this, a released Firefox ignores the preference for its settings server.
        env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
      });
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  // Each tab has a storage of its own. Any error in it or its console fails the test.
  newTab: async ({ firefox, downloads }, use) => {
    const errors: string[] = [];
    const tabs: Tab[] = [];
    await use(async () => {
      const page = await (await firefox.createBrowserContext()).newPage();
      page.on("pageerror", (error) => errors.push(String(error)));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      tabs.push(new Tab(page, downloads));
      return tabs.at(-1);
    });
    for (const { page } of tabs) await page.browserContext().close();
    expect(errors).toEqual([]);
  },
  tab: async ({ newTab }, use) => use(await newTab()),
});
