// The lecturer's page. It keeps the address in step with the set, and draws one of two jobs: Set or Collect.
import { html, nothing, render } from "lit/html.js";
import { picker } from "../widget/ui/controls.js";
import { messageOf } from "../widget/ui/words.js";
import { Collector } from "./teach/collect/collector.js";
import { Builder } from "./teach/set/builder.js";
import { Draft } from "./teach/set/draft.js";
import { HandOut } from "./teach/set/hand-out.js";
import { SetList } from "./teach/set/set-list.js";
import { withParameter } from "./teach/sets.js";

const root = /** @type {HTMLElement} */ (document.getElementById("jobs"));
const problem = /** @type {HTMLElement} */ (document.getElementById("problem"));

function start() {
  /** @type {"set" | "collect"} */
  let job = "set";
  /** The link of the set that stood in for one that the address named but could not open. @type {string | undefined} */
  let standIn;
  let queued = false;

  const redraw = () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      draw();
      writeAddress();
    });
  };
  const draft = new Draft(redraw);
  const builder = new Builder(draft, redraw);
  const handOut = new HandOut(draft, redraw);
  const setList = new SetList(draft, redraw);
  const collector = new Collector(draft, redraw);

  const turnTo = (/** @type {typeof job} */ next) => {
    job = next;
    redraw();
  };

  const draw = () =>
    render(
      html`${picker("Job", { set: "Set", collect: "Collect" }, job, turnTo)}
        <div ?hidden=${job !== "set"}>${builder.render()}${handOut.render()}${setList.render()}</div>
        ${job === "collect" ? collector.render() : nothing}`,
      root,
    );

  const writeAddress = () => {
    // A damaged address stays as it is, to be mended, until the lecturer goes on to another set.
    if (standIn === draft.link) return;
    standIn = undefined;
    problem.textContent = "";
    const link = job === "collect" ? withParameter(draft.link, "job=collect") : draft.link;
    try {
      if (link !== location.search + location.hash) history.replaceState(null, "", location.pathname + link);
    } catch {
      // A browser may refuse a very long address. The draft and the students' link do not depend on it.
    }
  };

  const readAddress = () => {
    const link = location.search + location.hash;
    const own = new URLSearchParams(link.slice(1).replace("#", "&"));
    job = own.get("job") === "collect" || location.hash === "#collect" ? "collect" : "set";
    standIn = undefined;
    try {
      const fields = CoinPuzzle.readLink(link);
      if (fields.coins && !fields.boards && fields.activity !== "quiz") builder.add(link);
      else if (Object.keys(fields).length > 0) draft.open(link);
    } catch (error) {
      standIn = draft.link;
      problem.textContent = `The set in this address could not be opened. ${messageOf(error)}`;
    }
    if (own.has("add")) builder.add(own.getAll("add").join("\n"));
    redraw();
  };

  const holdsFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => holdsFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    turnTo("collect");
    collector.open(Array.from(event.dataTransfer?.files ?? []));
  });
  addEventListener("hashchange", readAddress);
  root.replaceChildren();
  readAddress();
}

CoinPuzzle.ready.then(start).catch((error) => {
  problem.textContent = messageOf(error);
});
