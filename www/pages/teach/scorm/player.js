// The script of the page inside the package: it plays the quiz, and passes each first answer on.
import { Store } from "../../site/store.js";
import { Platform } from "./platform.js";
import { Progress } from "./progress.js";
import { Recorder } from "./recorder.js";
import { showWithoutPlatform, View } from "./view.js";
import { newsOf } from "./words.js";

const widget = /** @type {import("../../../widget/main.js").CoinPuzzleElement} */ (
  document.querySelector("coin-puzzle")
);

/**
 * Opens the quiz after the answers so far, and reports the first answer to each later board. The quiz tells the
 * truth after that one, so a repeat is practice.
 * @param {Progress} progress
 * @param {string} letters
 * @param {(letter: string, link: string) => void} answered Gets the link with all the answers, too.
 */
function openQuiz(progress, letters, answered) {
  let settled = letters.length;
  widget.link = progress.link(letters);
  widget.hidden = false;
  widget.addEventListener("coin-answer", ({ detail: { index, correct, link } }) => {
    if (index !== settled + 1) return;
    const { set, results } = CoinPuzzle.mark(link);
    if (set !== progress.set) return;
    settled = index;
    const said = results[index - 1].answer === "yes" ? "y" : "n";
    answered(correct ? said.toUpperCase() : said, link);
  });
}

/** With no platform, the answers last as long as the tab. @param {Progress} progress */
function playAlone(progress) {
  const write = (/** @type {string} */ letters) => progress.write({ attempt: "", letters });
  const tidy = (/** @type {Record<string, any>} */ { text = "", data = text }) => ({ data: String(data) });
  const tab = new Store(`coin-scorm-${write("")}`, tidy, "sessionStorage");
  let { letters } = progress.read(tab.value.data);
  widget.setAttribute("kept", tab.lasting ? "tab" : "page");
  openQuiz(progress, letters, (letter) => {
    letters += letter;
    tab.update((kept) => Object.assign(kept, { data: write(letters) }));
  });
  showWithoutPlatform();
}

/**
 * @param {Platform} platform
 * @param {Progress} progress
 */
function playOn(platform, progress) {
  /** The link from the latest answer, which has the student's own orders. */
  let latestLink = "";
  let isOpen = false;
  const recorder = new Recorder(platform, progress, update);
  const view = new View(widget, recorder, linkToHandIn, update);

  function linkToHandIn() {
    if (recorder.state === "stranded" && recorder.copy) return progress.link(recorder.copy.letters);
    return latestLink || progress.link(recorder.letters);
  }

  function update() {
    if (recorder.state === "retired") widget.remove();
    else if (!isOpen && recorder.state !== "opening" && recorder.state !== "asking") {
      isOpen = true;
      openQuiz(progress, recorder.letters, (letter, link) => {
        latestLink = link;
        recorder.add(letter);
      });
    }
    view.show(newsOf(recorder, platform, progress));
  }

  widget.hidden = true;
  widget.setAttribute("kept", "host");
  addEventListener("online", () => recorder.retryInView());
  document.addEventListener("visibilitychange", () => recorder.retryInView());
  addEventListener("beforeunload", (event) => {
    if (!recorder.failed) return;
    event.preventDefault();
    // Chrome before 119 asks only for this.
    event.returnValue = true;
  });
  recorder.start();
  return recorder;
}

const platform = Platform.find();
/** @type {Recorder | undefined} */
let recording;
addEventListener("pagehide", () => {
  recording?.retry();
  platform?.finish();
});
addEventListener("pageshow", (event) => event.persisted && platform && location.reload());

CoinPuzzle.ready.then(
  () => {
    const progress = new Progress(widget.dataset.set ?? "");
    if (platform) recording = playOn(platform, progress);
    else playAlone(progress);
  },
  // If the script cannot start, the widget says why.
  () => {},
);
