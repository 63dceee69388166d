// Of the tabs that have one student's quiz open, only the latest may send. This needs no storage.

/**
 * Tells the other tabs of this one.
 * @param {string} quiz The same for all tabs of one student and activity.
 * @param {number} opened When this tab opened the quiz.
 * @param {() => void} giveWay Called when a later tab has it open.
 */
export function claimQuiz(quiz, opened, giveWay) {
  const channel = new BroadcastChannel(`coin-scorm ${quiz}`);
  channel.addEventListener("message", ({ data: otherOpened }) => {
    if (otherOpened < opened) channel.postMessage(opened);
    if (otherOpened > opened) {
      channel.close();
      giveWay();
    }
  });
  channel.postMessage(opened);
}
