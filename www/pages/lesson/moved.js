// The three lessons were once a single one. Course notes cite its text as lesson.html#anchor, and readers have their
// places in it. Both lead to wherever that text is now.

/** @param {string} id */
export function homeOf(id) {
  const gaps = /^(closing|invariant|automaton|counting|circles-(closed|invariant|rule|proof|method|enough))\b/;
  if (gaps.test(id)) return "lesson-gaps.html";
  return /^(game|values|winner|open)\b/.test(id) ? "lesson-duel.html" : undefined;
}

export function followAnchor() {
  const id = location.hash.slice(1);
  const home = document.getElementById(id) ? undefined : homeOf(id);
  if (home && !location.pathname.endsWith(home)) location.replace(home + location.hash);
}

/**
 * Where a place in the single lesson is now, and what must be open for it to show: new steps may stand before it.
 * @param {string} step
 * @param {number} offset
 * @returns {{ places: Record<string, number>, opened: string[] }}
 */
export function fromSingleLesson(step, offset) {
  // This step's first half is now in lesson 1, and its second half in lesson 2.
  const places = step === "circles-closed" ? { "circles-kept": 0, "circles-closed": 0 } : { [step]: offset };
  // These two are now in an optional proof, within another step.
  const around = ["graphs-lock", "graphs-rule"].includes(step) ? ["graphs-two", "graphs-larger"] : [];
  return { places, opened: [...around, ...Object.keys(places)] };
}
