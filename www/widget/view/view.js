// Puts one widget together: the board and its verdict, the controls, and the panels.
import { html, nothing } from "lit/html.js";
import { Duel } from "../activities/duel.js";
import { Edit } from "../activities/edit.js";
import { Play } from "../activities/play.js";
import { Quiz } from "../activities/quiz.js";
import { exercises, figure } from "../api/calls.js";
import { Board } from "../board/board.js";
import { ENDLESS } from "../element/surroundings.js";
import { Panels } from "../panels/panels.js";
import { writtenOrder } from "../panels/solution.js";
import { button } from "../ui/controls.js";
import { counted } from "../ui/words.js";
import { drawBanner, translatable } from "./banner.js";
import { openFile } from "./entry.js";
import { legend } from "./legend.js";
import { Presenter } from "./presenter.js";
import { shareOut } from "./room.js";
import { besideBoard, folded } from "./settings.js";
import { sheet } from "./sheet.js";

/** @import { Activity } from "../activities/common.js" */
/** @import { Controller } from "../control/controller.js" */
/** @import { Space } from "../element/surroundings.js" */
/** @import { Showing } from "../panels/solution.js" */
/** @import { Banner } from "./banner.js" */
/** @import { Room } from "./room.js" */

export class View {
  #board;
  #panels;
  #presenter;
  /** @type {Record<import("#wasm").Activity, Activity>} */
  #activities;

  /** @param {Controller} control */
  constructor(control) {
    this.control = control;
    this.#board = new Board(control);
    this.#panels = new Panels(control);
    this.#presenter = new Presenter(control);
    this.#activities = {
      edit: new Edit(control),
      play: new Play(control),
      duel: new Duel(control),
      quiz: new Quiz(control),
    };
  }

  /** @param {Space} space */
  render(space) {
    const { control } = this;
    const { scene, notice, said } = control;
    const presenter = this.#presenter;
    const present = control.presenting;
    const activity = this.#activities[scene.activity];
    const veiled = present ? !presenter.revealed : Boolean(activity.veiled?.());
    const plan = present ? this.#panels.planOne(presenter.beside) : this.#panels.plan(veiled);
    const code = present && presenter.beside === "code";
    const reading = plan.open.length > 0 || plan.more || code;
    const steady = control.shows("controls");
    const canvas = Boolean(activity.canvas?.());
    const { shape, roomy, board, panel } = shareOut(space, { reading, present, steady, canvas });
    const flags = { roomy, present, reading, steady, framed: space.height === ENDLESS };
    const scheme = scene.theme === "auto" ? space.scheme : scene.theme;
    const classes = [scheme, shape, ...Object.keys(flags).filter((flag) => Reflect.get(flags, flag))].join(" ");
    if (scene.refused && !steady) return { classes, body: this.#errors() };
    if (space.printing && scene.quiz) return { classes, body: printed(control.session.link()) };

    const showing = this.#panels.showing(plan);
    const banner =
      showing?.banner ?? (present ? projected(activity.banner(veiled), scene, veiled) : activity.banner(veiled));
    const wide = shape === "wide" && space.width > 66 * space.em;
    const errors = scene.report.instead ? nothing : this.#errors();
    const actions = () => (present ? presenter.actions(activity, plan.offered) : activity.actions());
    const bar = () => [steady ? besideBoard(control, activity, wide) : nothing, this.#panels.tabs(plan)];
    const side = () => [
      plan.more
        ? html`<section class="settings" part="controls">${folded(control, activity, wide)}${errors}</section>`
        : nothing,
      code ? presenter.code() : this.#panels.render(plan, panel, scheme),
    ];
    const later = (/** @type {() => unknown} */ draw) => (control.opening ? nothing : draw());
    const news = notice || (said && !control.verdictPending ? `${said} ${spoken(banner)}` : "");
    const body = html`<div class="main">
        <div class="stage" .style=${`--room:${board.height}px`}>
          <slot name="notice"></slot>${scene.report.instead ? this.#errors() : nothing}
          <p class="prompt ${notice && "notice"}" part="prompt">${translatable(notice || (showing?.prompt ?? activity.prompt()))}</p>
          ${control.analysis.drawable ? this.#drawn(activity, board, banner, showing) : this.#undrawn(activity)}
          ${banner ? drawBanner(banner, control.shows("verdict")) : nothing}
        </div>
        <div class="desk"><div class="actions" part="actions">${later(actions)}</div>
          ${plan.more ? nothing : errors}${control.copier.outcome()}</div>
        ${presenter.button()}
      </div>
      <div class="bar" ?hidden=${present || !(steady || plan.tabbed)}>${present ? nothing : later(bar)}</div>
      <div class="side" ?hidden=${!reading && (plan.tabbed || plan.offered.length === 0)}>${later(side)}</div>
      <div class="spoken unseen" aria-live="polite">${news}</div>`;
    return { classes, body };
  }

  /** What must be measured once the card is drawn. @param {ShadowRoot} root */
  settle(root) {
    this.#presenter.fit(root.querySelector(".side"));
  }

  /**
   * @param {Activity} activity
   * @param {Room} room
   * @param {Banner | undefined} banner
   * @param {Showing | undefined} showing
   */
  #drawn(activity, room, banner, showing) {
    const against = banner?.halos?.removable === false;
    const marked = { coins: banner?.halos?.marked ?? [], against };
    const { board, tags, unrolled } = this.#board.render(activity, room, marked, showing);
    const help = showing?.sketch || this.control.presenting ? "" : activity.help?.();
    return html`${board}${legend(this.control, { halo: banner?.halos?.legend, against, tags, unrolled, help })}`;
  }

  /** @param {Activity} activity */
  #undrawn(activity) {
    const { control } = this;
    const { coins, heads } = control.scene;
    const wanted = (control.shows("hints") || control.shows("solution")) && !activity.veiled?.();
    const order = wanted && !control.pending && control.analysis.order();
    return html`<div class="undrawn" part="board">
      <p>This board is too large to draw: ${counted(coins, "coin")}, with ${counted(heads, "head")}.</p>
      ${order ? writtenOrder(order, this.control.copier) : nothing}
    </div>`;
  }

  /** Errors in a link stand above the board, so that nobody takes its verdict for the link's. */
  #errors() {
    const { control } = this;
    const { errors, instead, choices } = control.scene.report;
    const ways = choices.map((label, i) => button(label, () => control.act((session) => session.takeChoice(i))));
    if (errors.length === 0) return ways;
    return html`<div class="error" part="error" role="alert">
      ${errors.map((error) => html`<p>${error}</p>`)}
      ${instead ? html`<b>${instead}</b>` : nothing}
      ${ways}
    </div>`;
  }

  /** Events on the card as a whole. @param {Event} event */
  handleEvent(event) {
    const [card, target] = /** @type {HTMLElement[]} */ ([event.currentTarget, event.target]);
    if (event instanceof KeyboardEvent) {
      if (!event.defaultPrevented) this.#key(event, card, target);
    } else if (event instanceof DragEvent) {
      const { control } = this;
      if (!control.shows("controls") || control.scene.quiz || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) openFile(control, file, target.id === "edges" ? "edges" : "coins");
    } else {
      this.#presenter.follow(card);
    }
  }

  /**
   * @param {KeyboardEvent} event
   * @param {HTMLElement} card
   * @param {Element} target
   */
  #key(event, card, target) {
    const key = event.key.toLowerCase();
    // A text field has its own history while it is being typed in.
    const typing = target.matches("input:not([type=radio], [type=checkbox])") || target.id in this.control.drafts;
    if (key === "escape" && this.control.presenting) {
      this.#presenter.set(false, card);
    } else if ((event.ctrlKey || event.metaKey) && !event.altKey && !typing && (key === "z" || key === "y")) {
      const back = key === "z" && !event.shiftKey;
      this.control.act((session) => (back ? session.undo() : session.redo()), back ? "Undone." : "Redone.");
    } else {
      return;
    }
    event.preventDefault();
  }
}

/** @param {Banner | undefined} banner */
const spoken = (banner) => (banner ? (banner.spoken ?? `${banner.title} ${banner.text}`) : "");

/**
 * A banner for a room: the question until the verdict is revealed, and no controls of its own.
 * @param {Banner | undefined} banner
 * @param {import("#wasm").Scene} scene
 * @param {boolean} veiled
 * @returns {Banner}
 */
function projected(banner, { quiz, turn, heads, played }, veiled) {
  const asks = veiled && !quiz && !turn && (heads > 0 || played === 0);
  if (banner && !asks) return { ...banner, extra: undefined, corner: undefined };
  return { title: "Can you clear the board?", text: "A move removes a head, and its neighbours flip.", tone: "plain" };
}

/** @param {string} link */
function printed(link) {
  const boards = exercises(link);
  const figures = boards.map((board) => figure(board));
  return sheet(boards, figures);
}
