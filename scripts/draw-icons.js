// Draws the app's icons from the favicon. They are committed, so run this only after changing that picture.
// Usage: node scripts/draw-icons.js
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { CHROMIUM } from "./browsers.js";

/** iOS takes the first, and the manifest names the others. */
const SIZES = [180, 192, 512];

const { background_color: background } = JSON.parse(readFileSync("www/pages/app/manifest.json", "utf8"));

// A phone cuts an icon to its own shape, and is sure to keep only a circle of 80% of its width.
const picture = `<style>body { margin: 0; background: ${background} } svg { position: fixed; inset: 14%; width: 72% }</style>
${readFileSync("www/pages/favicon.svg", "utf8")}`;

const browser = await chromium.launch(CHROMIUM);
for (const size of SIZES) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(picture);
  await page.screenshot({ path: `www/pages/app/icon-${size}.png` });
}
await browser.close();
