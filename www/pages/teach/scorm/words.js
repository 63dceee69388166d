// What the student is told about their answers. Only a launch can confirm them, and which attempt counts is the
// lecturer's setting, which the package cannot see.
import { counted } from "../../../widget/ui/words.js";
import { scoreOf } from "./progress.js";

/** @import { Platform } from "./platform.js" */
/** @import { Progress } from "./progress.js" */
/** @import { Recorder } from "./recorder.js" */

/**
 * @typedef {object} News
 * @property {string} [title]
 * @property {string} text
 * @property {"plain" | "doubt" | "failure"} [tone] Anything but plain is shown by the board.
 * @property {boolean} [offersLink] Whether the student may need the link to hand in.
 */

export const NO_PLATFORM = "No learning platform was found. To hand in, copy the link at the end.";

/** @param {import("./device.js").Copy} copy */
function describeCopy({ letters, time }) {
  const when = time
    ? ` from ${new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}`
    : "";
  return `This browser has ${counted(letters.length, "answer")} of yours${when} (${scoreOf(letters)} right)`;
}

/**
 * @param {Recorder} recorder
 * @param {Platform} platform
 * @param {Progress} progress
 * @returns {News}
 */
export function newsOf({ state, letters, copy, kept, failedTries }, platform, progress) {
  const finished = progress.isFinished(letters);
  const score = `${scoreOf(letters)} out of ${progress.count}`;
  const hasHigher = platform.hasHigherScore(progress.percent(letters));
  const higher = `The platform showed an earlier score of ${platform.score}%, so no lower one is sent.`;
  const noCopy = "This browser may not keep your answers, so copy the link before you leave.";
  const shownScore = platform.score === undefined ? "" : ` The platform shows a score of ${platform.score}%.`;

  switch (state) {
    case "opening":
      return { text: "" };
    case "asking": {
      const held = progress.read(platform.data).letters.length;
      const shown = `The platform shows ${held > 0 ? `only ${held}` : "none"}.`;
      const text = `${copy && describeCopy(copy)}. ${shown} Either they did not arrive, or this is a new attempt.`;
      return { title: "Is this a new attempt?", text };
    }
    case "unanswered":
      return { text: hasHigher ? higher : "Each answer is sent to the platform as you give it." };
    case "confirmed":
      if (hasHigher) return { text: higher };
      if (finished) return { title: "Confirmed.", text: `The platform has your score of ${score} for this attempt.` };
      return { title: "Confirmed.", text: `The platform has your ${counted(letters.length, "answer")} so far.` };
    case "sent": {
      if (hasHigher) return { text: higher };
      if (!finished) {
        const later = kept ? "You can stop, and come back in this browser." : "This browser may not keep a copy.";
        return { title: "Sent.", text: later };
      }
      const check = kept
        ? "To confirm that it arrived, open this quiz again in this browser, which sends anything that is missing."
        : `Check your grade to see that it arrived. ${noCopy}`;
      return { title: `Sent: ${score}.`, text: `${check} A repeat here is practice.`, offersLink: true };
    }
    case "refused": {
      const advice = kept
        ? "Your answers are kept in this browser. If this lasts, log in again and reopen the quiz."
        : `${noCopy} If this lasts, log in again and reopen the quiz.`;
      const title = failedTries > 1 ? `Not sent, after ${failedTries} tries.` : "Not sent.";
      return { title, text: advice, tone: "failure", offersLink: true };
    }
    case "offline": {
      const advice = kept ? "Your answers are kept in this browser. Reconnect to send them." : noCopy;
      return { title: "Not sent: you are offline.", text: advice, tone: "failure", offersLink: true };
    }
    case "resent": {
      const advice = `To be sure, reopen the quiz in this browser, and log in again if asked.${kept ? "" : ` ${noCopy}`}`;
      return { title: "Sent again, but not confirmed.", text: advice, tone: "doubt", offersLink: true };
    }
    case "unrecorded":
      return { text: `This visit is a preview, a review or not for credit, so nothing is sent.${shownScore}` };
    case "stranded": {
      const advice = "If they are missing from your grade, start an attempt to send them, or hand in the link.";
      const text = `${copy && describeCopy(copy)}, which the platform does not show here.${shownScore} ${advice}`;
      return { title: "This visit cannot send answers.", text, tone: "doubt", offersLink: true };
    }
    case "retired": {
      const text = "This quiz has been opened in another tab. Go on there, or reload the whole page.";
      return { text, offersLink: !kept && letters !== "" };
    }
  }
}
