import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

for (const [published, picture] of [
  ["https://example.org/coins", "https://example.org/coins/pages/preview.png"],
  ["", "pages/preview.png"],
]) {
  test(`each page has a title, a description and ${picture} for link previews`, () => {
    const site = test.info().outputPath("site");
    execFileSync("node", ["scripts/site.js", site], { env: { ...process.env, SITE_URL: published } });
    const pages = readdirSync(site).filter((name) => name.endsWith(".html"));
    expect(pages).toContain("puzzles.html");
    for (const name of pages) {
      const tags = readFileSync(`${site}/${name}`, "utf8").matchAll(/<meta property="og:(\w+)" content="(.*?)">/g);
      expect(Object.fromEntries([...tags].map((match) => match.slice(1))), name).toEqual({
        type: "website",
        title: expect.stringMatching(/^Coin removal/i),
        description: expect.stringMatching(/^.{40,200}$/),
        image: picture,
      });
    }
    const png = readFileSync(`${site}/pages/preview.png`);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1200, 630]);
  });
}
