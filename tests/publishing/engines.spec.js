// The main paths of the other specs here, in the two other engines.
import { ENGINES } from "../browser/drivers.js";
import { BOARD, expect, keptReleases, releaseOfEachPage, releasesInPage, test } from "./support.js";

const FACES = 'document.querySelector("coin-puzzle").puzzle.coins';

for (const name of ["Firefox", "WebKit"]) {
  test(`offline and republishing, in ${name}`, { tag: "@all" }, async ({ host, releases }) => {
    test.slow();
    const browser = await ENGINES[name]();
    const until = (expression, value) =>
      expect(async () => expect(await browser.run(expression)).toEqual(value)).toPass({ timeout: 30_000 });
    const expectToOpen = async (link, release) => {
      await browser.go("about:blank");
      // A page that fetches itself again may do so before the driver has seen it load.
      await browser.go(host.url + link + BOARD).catch(() => {});
      await until(`(${releasesInPage})()`, Array(4).fill(release));
      await until(FACES, "01110");
    };
    // Only embed.html stays fresh in the HTTP cache, which so cannot stand in for the worker.
    host.headers = (path) => (path.endsWith("embed.html") ? {} : { "cache-control": "no-cache" });

    try {
      await expectToOpen("embed.html?", "first");
      await expectToOpen("?", "first");
      await until(`(${keptReleases})()`, releaseOfEachPage(releases.first));
      host.down = true;
      await expectToOpen("puzzles.html#", "first");

      host.down = false;
      host.publish(releases.second);
      await browser.go(`${host.url}lesson.html`);
      await until(`(${keptReleases})()`, releaseOfEachPage(releases.second));
      await expectToOpen("embed.html?", "second");
      host.down = true;
      await expectToOpen("index.html?", "second");
    } finally {
      await browser.close();
    }
  });
}
