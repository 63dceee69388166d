// Screens that leave a board little room, and a check that a board can be used on them.
export const CRAMPED = [
  { name: "568×320", viewport: { width: 568, height: 320 }, font: 16 },
  { name: "750×342", viewport: { width: 750, height: 342 }, font: 16 },
  { name: "360×740 with text at 200%", viewport: { width: 360, height: 740 }, font: 32 },
];

export async function useScreen(page, { viewport, font }) {
  await page.setViewportSize(viewport);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Page.setFontSizes", { fontSizes: { standard: font } });
}

/** Scrolls to each board, and lists those that do not fit on the screen or have a button that cannot be tapped. */
export const faultsOf = (boards) =>
  boards.evaluateAll((all) =>
    all.flatMap((board, i) => {
      board.scrollIntoView({ block: "center" });
      const root = board.getRootNode();
      const name = (root.host ?? board).closest(".step")?.id ?? `board ${i + 1}`;
      const { top, right, bottom, left } = board.getBoundingClientRect();
      if (top < -1 || left < -1 || bottom > innerHeight + 1 || right > innerWidth + 1) return `${name} does not fit`;
      const isHidden = (button) => {
        const { x, y, width, height } = button.getBoundingClientRect();
        return width > 0 && !button.contains(root.elementFromPoint(x + width / 2, y + height / 2));
      };
      return [...board.querySelectorAll("button:enabled")].some(isHidden) ? `${name} has a hidden button` : [];
    }),
  );
