// Gets a student's answers to the platform. Nothing that happens during a visit proves that they arrived, so
// they stay on the device until a later launch shows them back.
import { compare } from "./compare.js";
import { activityPath, Device } from "./device.js";
import { newAttemptName } from "./progress.js";
import { claimQuiz } from "./tabs.js";

/** @import { Copy } from "./device.js" */
/** @import { Platform } from "./platform.js" */
/** @import { Progress } from "./progress.js" */

/**
 * All that is known about the answers.
 * - `opening`: the device's copy is being read.
 * - `asking`: the student must say whether that copy belongs to this attempt.
 * - `unanswered`: there are none yet.
 * - `confirmed`: the platform showed them all at launch.
 * - `sent`: the platform's page took them, and may or may not have passed them on.
 * - `refused`, `offline`: they were not sent.
 * - `resent`: the same as `sent`, after a failure. Its cause may still be there: Moodle stops reporting failures
 *   once the student has begun to leave the page.
 * - `unrecorded`: this visit may send nothing.
 * - `stranded`: the same, and the device has answers that the platform does not show.
 * - `retired`: a later tab has taken over.
 * @typedef {"opening" | "asking" | "unanswered" | "confirmed" | "sent" | "refused" | "offline" | "resent"
 *   | "unrecorded" | "stranded" | "retired"} State
 */

/** The waits between tries. They come to an end, because no wait brings back an expired login. */
const RETRY_MS = [3000, 10_000, 30_000, 60_000, 120_000];

export class Recorder {
  /** @type {State} */
  state = "opening";
  /** The answers of this attempt. */
  letters = "";
  /** The device's copy as it was at launch. @type {Copy | undefined} */
  copy;
  /** Whether the next launch in this browser will find the answers. */
  kept = true;
  /** How many tries have failed since the last answer. */
  failedTries = 0;

  #attempt = "";
  #attemptSeen = false;
  #timer = 0;
  #platform;
  #progress;
  #device;
  #changed;

  /**
   * @param {Platform} platform
   * @param {Progress} progress
   * @param {() => void} changed
   */
  constructor(platform, progress, changed) {
    this.#platform = platform;
    this.#progress = progress;
    this.#device = new Device(progress, platform.student);
    this.#changed = changed;
  }

  /** Whether the answers are known not to have been sent. */
  get failed() {
    return this.state === "refused" || this.state === "offline";
  }

  /** Compares the device's copy with what the platform shows, and sends whatever is missing. */
  async start() {
    const platform = this.#platform;
    const held = this.#progress.read(platform.data);
    if (platform.records && !platform.retired) {
      claimQuiz([this.#progress.hash, activityPath(), platform.student].join(" "), platform.opened, () =>
        this.#retire(),
      );
    }
    const copy = await this.#device.open(held.attempt);
    const relation = copy && compare(copy, platform, this.#progress);
    this.copy = copy;
    this.letters = copy && relation === "continues" ? copy.letters : held.letters;
    this.#attempt = held.attempt || newAttemptName();
    const seenBefore = copy?.attempt === held.attempt && copy.attemptSeen;
    this.#attemptSeen = held.attempt !== "" && (platform.fresh || seenBefore);

    if (platform.retired || this.state === "retired") return this.#retire();
    const isThisAttempt = relation === "shown" || relation === "continues";
    if (relation === "shown" && platform.over && this.#isConfirmed()) this.#device.forget(held.attempt);
    else if (isThisAttempt && platform.records) this.#keep(copy?.time);

    if (!platform.records) {
      const lacksAnswers = isThisAttempt ? !this.#showsAll() : relation === "unclear" || relation === "overtaken";
      this.#become(lacksAnswers ? "stranded" : "unrecorded");
    } else if (relation === "unclear") this.#become("asking");
    else this.#resume();
  }

  /**
   * Takes the student's word on the device's copy. One that is turned down stays until the next answer replaces it,
   * so a slip can be put right by opening the quiz again.
   * @param {boolean} belongsHere
   */
  decide(belongsHere) {
    if (this.state !== "asking") return;
    if (belongsHere && this.copy) this.letters = this.copy.letters;
    this.#resume();
  }

  /** Adds the answer to the next board. @param {string} letter */
  add(letter) {
    if (!this.#platform.records || this.state === "retired") return;
    this.letters += letter;
    this.#keep(Date.now());
    this.failedTries = 0;
    this.#send();
  }

  /** Tries again, if the answers are known not to have been sent. */
  retry() {
    if (this.failed) this.#send();
  }

  /** The same, but not in a hidden tab: there Moodle answers "true" whatever happens, which would hide the failure. */
  retryInView() {
    if (!document.hidden) this.retry();
  }

  /** Whether the platform showed all that there is to send. */
  #showsAll() {
    const [platform, progress, letters] = [this.#platform, this.#progress, this.letters];
    const percent = progress.percent(letters);
    const hasScore = platform.hasScore(percent) || platform.hasHigherScore(percent);
    const hasPlace = progress.isFinished(letters) ? platform.over : progress.read(platform.data).letters === letters;
    return hasScore && hasPlace;
  }

  #isConfirmed() {
    return this.#platform.fresh && this.#showsAll();
  }

  /** The first commit of a visit. If the platform has the score already, a failure puts no mark at risk. */
  #resume() {
    if (this.letters && !this.#isConfirmed()) {
      this.#keep(this.copy?.time);
      return this.#send();
    }
    const { over, data } = this.#platform;
    // Open edX sends each value by itself, so a final score can arrive without the last answer.
    if (!over || this.#progress.read(data).letters !== this.letters) this.#commit();
    this.#become(this.letters ? "confirmed" : "unanswered");
  }

  #send() {
    clearTimeout(this.#timer);
    const taken = this.#commit();
    if (taken && navigator.onLine) return this.#become(this.failed || this.state === "resent" ? "resent" : "sent");
    const wait = RETRY_MS[this.failedTries++];
    if (wait) this.#timer = window.setTimeout(() => this.retryInView(), wait);
    this.#become(navigator.onLine ? "refused" : "offline");
  }

  #commit() {
    const { letters } = this;
    const progress = this.#progress;
    const data = progress.write({ attempt: this.#attempt, letters });
    const work = { letters, data, percent: progress.percent(letters), done: progress.isFinished(letters) };
    return this.#platform.send({ ...work, afterFailure: this.failed }, (index) => progress.isRemovable(index));
  }

  /** @param {number | undefined} time When the last answer was given. */
  async #keep(time) {
    const copy = { attempt: this.#attempt, attemptSeen: this.#attemptSeen, letters: this.letters, time };
    const stored = await this.#device.keep(copy);
    // A student with no ID finds the copy only by the attempt's name, so that must have arrived.
    this.kept = stored && (this.#platform.student !== "" || this.#attemptSeen);
    this.#changed();
  }

  #retire() {
    clearTimeout(this.#timer);
    this.#platform.retire();
    this.#become("retired");
  }

  /** @param {State} state */
  #become(state) {
    this.state = state;
    this.#changed();
  }
}
