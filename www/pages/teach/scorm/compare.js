// What the device's copy means, beside what the platform shows at a launch.

/** @import { Copy } from "./device.js" */
/** @import { Platform } from "./platform.js" */
/** @import { Progress } from "./progress.js" */

/**
 * - `shown`: the platform shows every answer in the copy.
 * - `continues`: the copy is of this very attempt, and has answers that the platform does not show.
 * - `past`: the copy is of an attempt that the platform once showed, and has since left or reset.
 * - `unclear`: the copy's answers were lost, or belong to another attempt. Only the student can say which.
 * - `overtaken`: the same, but the platform has other answers that go as far, or a higher score. Those stand.
 *
 * @param {Copy} copy
 * @param {Platform} platform
 * @param {Progress} progress
 * @returns {"shown" | "continues" | "past" | "unclear" | "overtaken"}
 */
export function compare(copy, platform, progress) {
  const held = progress.read(platform.data);
  const percent = progress.percent(copy.letters);
  const sameAttempt = copy.attempt !== "" && copy.attempt === held.attempt;
  const mayBeSameAttempt = sameAttempt || !copy.attempt || !held.attempt;

  if (mayBeSameAttempt && held.letters.startsWith(copy.letters)) return "shown";
  if (sameAttempt && copy.letters.startsWith(held.letters)) return "continues";
  // Some platforms empty `suspend_data` when an attempt ends. They still show its score.
  const endedWithThisScore = platform.over && progress.isFinished(copy.letters) && platform.hasScore(percent);
  if (endedWithThisScore && !platform.data) return "continues";
  if (copy.attemptSeen && !sameAttempt) return "past";

  const goesFurther = copy.letters.length > held.letters.length && !platform.hasHigherScore(percent);
  return goesFurther ? "unclear" : "overtaken";
}
