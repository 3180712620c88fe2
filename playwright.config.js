import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./tests/browser/launch.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  use: {
    launchOptions: chromiumOptions,
    locale: "en-GB",
    viewport: { width: 1440, height: 900 },
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 15_000,
  },
  expect: { timeout: 15_000 },
});
