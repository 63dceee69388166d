import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./scripts/browsers.js";

/** Tests that need more than Node and Chromium, or take minutes. A test's title includes its file and its tags. */
const ONLY_IN_ALL = /@all\b|\bhosts[\\/]\S+\.spec\.js/;

export default defineConfig({
  testDir: "tests",
  projects: [
    { name: "basic", grepInvert: ONLY_IN_ALL },
    { name: "all", grep: ONLY_IN_ALL },
  ],
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: [["dot"], ["./scripts/count-reporter.js"]],
  use: {
    actionTimeout: 20_000,
    // Otherwise each test would download the whole site, and a worker would answer in place of a test's routes.
    serviceWorkers: "block",
    launchOptions: {
      ...CHROMIUM,
      // notes.test is the test server under a name that is not a secure context. No other name resolves.
      args: [...CHROMIUM.args, "--host-resolver-rules=MAP notes.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    },
  },
});
