// A SCORM 1.2 package: a zip that holds the quiz, the puzzle's script and a manifest, and needs no site.
import { strToU8, zipSync } from "fflate";
import { Progress } from "./progress.js";

/** The page is light whatever the system's scheme, as the platforms around it are. @param {string} set */
const page = (set) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Coin Removal</title>
<style>
body { max-width: 52rem; margin: 0 auto; padding: 12px 8px; background: Canvas; font: 1rem/1.5 system-ui, sans-serif }
h1 { margin: 0; font-size: 1.35rem }
p { margin: 4px 0 }
[hidden] { display: none }
#status, #notice { padding: 6px 12px; border-left: 4px solid #8a93a3; border-radius: 6px; background: #f3f4f7 }
#status { margin: 8px 0 12px }
#notice { color: #1c2130; font: 0.9375rem/1.35 system-ui, sans-serif; text-align: start }
/* The Present button has the corner. */
#notice { margin-right: 2.4rem }
#notice.doubt { border-color: #9a6700; background: #fff6dd }
#notice.failure { position: sticky; top: 0; z-index: 1; border-color: #b3261e; background: #fbeceb }
#status:not([hidden]), #notice { display: flex; flex-wrap: wrap; align-items: center; gap: 0 16px }
#status > p, #notice > p { flex: 1 1 20rem }
.buttons { display: flex; flex-wrap: wrap; gap: 8px; margin: 4px 0 }
.button { min-height: 2.85em; padding: 0 0.6em; border: 1px solid #8a93a3; border-radius: 10px; color: inherit;
  background: #fff; font: 500 0.875rem system-ui, sans-serif; cursor: pointer; touch-action: manipulation }
.swap { display: grid }
.swap > span { display: block; grid-area: 1 / 1 }
.swap > [hidden] { visibility: hidden }
.field { display: grid; flex-basis: 100%; gap: 4px; margin: 4px 0 }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
@media (max-height: 420px) {
  #notice { padding-block: 0; font-size: 0.8125rem }
  #notice .button { font-size: inherit }
}
</style>
<script defer src="coin-puzzle.js"></script>
<script defer src="player.js"></script>
</head>
<body>
<main>
<h1>Coin Removal</h1>
<p>Say whether each board can be cleared, and back a yes by clearing it.</p>
<div id="status" hidden></div>
<coin-puzzle data-set="${set.replaceAll("&", "&amp;")}"><p>The puzzle needs JavaScript and WebAssembly.</p></coin-puzzle>
</main>
</body>
</html>
`;

/**
 * @param {string} name Letters and digits that tell this set's package from another's.
 * @param {string[]} files The first is the page.
 */
const manifest = (name, files) => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="coin-removal-${name}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="homework">
    <organization identifier="homework">
      <title>Coin Removal</title>
      <item identifier="quiz" identifierref="player" isvisible="true">
        <title>Coin Removal</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="player" type="webcontent" adlcp:scormtype="sco" href="${files[0]}">
${files.map((file) => `      <file href="${file}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;

/** @param {string} set The set's link, as `writeLink` gives it. */
export function scormPackage(set) {
  const name = new Progress(set).hash;
  const files = { "index.html": page(set), "player.js": SCORM_PLAYER, "coin-puzzle.js": CoinPuzzle.source() };
  const all = Object.entries({ "imsmanifest.xml": manifest(name, Object.keys(files)), ...files });
  const zip = zipSync(Object.fromEntries(all.map(([file, text]) => [file, strToU8(text)])));
  return { name: `coin-removal-${name}.zip`, zip: /** @type {Uint8Array<ArrayBuffer>} */ (zip) };
}
