// The conversation with a learning platform, by the SCORM 1.2 run-time API.

/** @typedef {Record<string, (...values: string[]) => unknown>} Api */
/** @typedef {Record<string, string>} Values Elements of the data model, without `cmi.`. */

const UNFINISHED = { "core.lesson_status": "incomplete", "core.exit": "suspend" };
const FINISHED = { "core.lesson_status": "completed", "core.exit": "" };
/** Moodle sends every interaction again on a resume, and far more than this would overflow its request. */
const MOST_INTERACTIONS = 250;
/** How far a stand-in's score is from the true one. One board of the largest set is worth ten times as much. */
const NUDGE = 0.01;

/**
 * The API is in the nearest window above that has one. A window of another origin refuses the look.
 * @param {Window | null | undefined} start
 * @returns {Api | undefined}
 */
function apiAbove(start) {
  for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
    try {
      const found = Reflect.get(frame, "API");
      if (found?.LMSInitialize) return found;
    } catch {}
  }
}

/**
 * Moodle sends only what differs from the last commit, even if that commit was lost. So to send values again,
 * these are committed first. Each differs from the true one. If they are the last to arrive, the attempt stays
 * open, and the next launch puts it right.
 * @param {Values} values
 * @returns {Values}
 */
function standIn(values) {
  /** @type {Record<string, (value: string) => string>} */
  const changes = {
    suspend_data: (data) => `${data}.`,
    raw: (score) => Math.abs(Number(score) - NUDGE).toFixed(2),
    lesson_status: () => "incomplete",
    exit: () => "suspend",
    id: (id) => `${id}-unsaved`,
    type: () => "choice",
    pattern: () => "",
    student_response: () => "",
    result: () => "neutral",
  };
  const entries = Object.entries(values);
  return Object.fromEntries(entries.map(([name, value]) => [name, changes[name.replace(/.*\./, "")](value)]));
}

/**
 * Each board is a true-or-false question. Its index is the same for every student, as a report's columns need.
 * @param {string} letters
 * @param {number} from The first board to report.
 * @param {(index: number) => boolean} isRemovable
 */
function interactions(letters, from, isRemovable) {
  /** @type {Values} */
  const values = {};
  for (let i = from; i < Math.min(letters.length, MOST_INTERACTIONS); i++) {
    values[`interactions.${i}.id`] = `board-${i + 1}`;
    values[`interactions.${i}.type`] = "true-false";
    values[`interactions.${i}.correct_responses.0.pattern`] = isRemovable(i) ? "t" : "f";
    values[`interactions.${i}.student_response`] = "Yy".includes(letters[i]) ? "t" : "f";
    values[`interactions.${i}.result`] = "YN".includes(letters[i]) ? "correct" : "wrong";
  }
  return values;
}

export class Platform {
  #api;
  #started = Date.now();
  /** How many boards have been committed as interactions. */
  #reported = 0;
  /** The score in the last commit. @type {number | undefined} */
  #lastPercent;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    // After a reload of this frame alone, the platform may refuse to start what is still running.
    const started = !this.retired && this.#call("LMSInitialize", "") === "true";
    const status = this.#get("core.lesson_status");
    this.running = started || this.retired || status !== "";

    // The API outlives a reload of this frame, and then gives back whatever it was told. A mark on it shows that.
    const isFirst = !Reflect.has(api, "coinRemovalVisit") && Reflect.set(api, "coinRemovalVisit", this.#started);
    /** Whether the values below come from the platform's server, and so can confirm what was sent. */
    this.fresh = started && isFirst;
    /** When the package first ran in the platform's page. */
    this.opened = Number(Reflect.get(api, "coinRemovalVisit") ?? this.#started);

    const mode = this.#get("core.lesson_mode");
    const score = Number.parseFloat(this.#get("core.score.raw"));
    /** Whether anything may be sent. A preview, a review and a visit for no credit send nothing. */
    this.records = !["review", "browse"].includes(mode) && this.#get("core.credit") !== "no-credit";
    /** The student's ID, or nothing if the platform gives none. */
    this.student = this.#get("core.student_id");
    /** The `suspend_data` at launch. */
    this.data = this.#get("suspend_data");
    /** The percentage at launch, if there was one. */
    this.score = Number.isNaN(score) ? undefined : Math.round(100 * score) / 100;
    /** Whether the attempt was over at launch. */
    this.over = ["completed", "passed", "failed"].includes(status);

    // Moodle completes whatever ends as "not attempted".
    if (mode === "browse" && status === "not attempted") this.#set({ "core.lesson_status": "browsed" });
    if (this.running && this.records && !this.over && !this.retired) this.#set(UNFINISHED);
  }

  static find() {
    const api = apiAbove(window) ?? apiAbove(window.top?.opener);
    const platform = api && new Platform(api);
    return platform?.running ? platform : undefined;
  }

  /** Whether a later tab has taken over. This page's view of the attempt is then stale, and could lower a score. */
  get retired() {
    return Reflect.has(this.#api, "coinRemovalRetired");
  }

  retire() {
    Reflect.set(this.#api, "coinRemovalRetired", true);
  }

  /** Whether the platform showed a score that this one must not replace. @param {number} percent */
  hasHigherScore(percent) {
    // A stand-in for a score of 0 is higher too, by one nudge.
    return (this.score ?? 0) - percent > 1.5 * NUDGE;
  }

  /** Whether the platform showed exactly this score. @param {number} percent */
  hasScore(percent) {
    return this.score === percent;
  }

  /**
   * The answers should be strings, but some platforms give booleans or throw.
   * @param {string} name
   * @param {string[]} values
   */
  #call(name, ...values) {
    try {
      return String(this.#api[name](...values) ?? "");
    } catch {
      return "false";
    }
  }

  /** A value, or nothing if the platform refuses it. @param {string} name */
  #get(name) {
    const value = this.#call("LMSGetValue", `cmi.${name}`);
    return value === "false" ? "" : value;
  }

  /** Sets every value, and says whether all were taken. @param {Values} values */
  #set(values) {
    const results = Object.entries(values).map(([name, value]) => this.#call("LMSSetValue", `cmi.${name}`, value));
    return results.every((result) => result === "true");
  }

  /**
   * @param {Values} needed
   * @param {Values} optional A refusal of these is no failure.
   */
  #commit(needed, optional) {
    this.#set(optional);
    const taken = this.#set(needed);
    return this.#call("LMSCommit", "") === "true" && taken;
  }

  #setTime() {
    const seconds = Math.max(0, Math.round((Date.now() - this.#started) / 1000));
    const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
    this.#set({ "core.session_time": parts.map((part) => String(part).padStart(2, "0")).join(":") });
  }

  /**
   * Commits the answers so far, and returns false if the platform refuses. True does not mean that they arrived.
   * A higher score, and the status and boards that go with it, are left as they are.
   * @param {{ letters: string, data: string, percent: number, done: boolean, afterFailure: boolean }} work
   * @param {(index: number) => boolean} isRemovable
   */
  send({ letters, data, percent, done, afterFailure }, isRemovable) {
    /** @type {Values} */
    const needed = {};
    // Another set's progress stays until the student answers, in case the lecturer puts that set back.
    if (letters || !this.data) needed.suspend_data = data;
    const scored = letters !== "" && !this.hasHigherScore(percent);
    if (scored) {
      this.#set({ "core.score.min": "0", "core.score.max": "100" });
      needed["core.score.raw"] = String(percent);
    }
    if (done && (!this.over || (scored && !this.fresh))) Object.assign(needed, FINISHED);
    this.#setTime();

    // Any earlier commit may have been lost. So each carries the score along with the answers, even if it is the
    // same score. The last carries every board too, since Moodle allows only a review of a complete attempt.
    const allBoards = done || afterFailure;
    const boards = scored ? interactions(letters, allBoards ? 0 : this.#reported, isRemovable) : {};
    const repeats = this.#lastPercent === undefined ? !this.fresh : allBoards || percent === this.#lastPercent;
    if (repeats) this.#commit(standIn(needed), allBoards ? standIn(boards) : {});
    this.#lastPercent = percent;
    if (scored) this.#reported = letters.length;
    return this.#commit(needed, boards);
  }

  finish() {
    // On finishing, some platforms send all that they hold, however stale.
    if (this.retired) return;
    if (this.records) this.#setTime();
    this.#call("LMSFinish", "");
  }
}
