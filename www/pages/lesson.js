// A lesson's whole text is in its page. This script shows it a step at a time, and brings its tasks to life.
import { ignoreSecondTaps } from "../widget/ui/double-tap.js";
import { connectControls } from "./lesson/controls.js";
import { drawWrittenCoins } from "./lesson/drawing.js";
import { followAnchor } from "./lesson/moved.js";
import { prepareForPaper } from "./lesson/paper.js";
import { keepPlace } from "./lesson/place.js";
import { Progress } from "./lesson/progress.js";
import { Steps } from "./lesson/steps.js";

const page = document.documentElement;

async function start() {
  await CoinPuzzle.ready;
  page.classList.add("scripted");
  const progress = new Progress();
  const steps = new Steps(progress);
  for (const code of document.querySelectorAll("main code")) drawWrittenCoins(code);
  connectControls(steps, progress);
  prepareForPaper();
  await keepPlace(progress);
  page.classList.add("started");
}

ignoreSecondTaps(document);
followAnchor();
addEventListener("hashchange", followAnchor);
// With no boards there is nothing to wait for, so the reader gets the whole text.
start().catch(() => page.classList.remove("scripted"));
