/// <reference lib="esnext.disposable" />
// The package's types: the API, and what the element adds to the DOM and to React's JSX.
// This is written by hand because a compiled file would lose the two lines that make React optional.

// biome-ignore-all lint/suspicious/noTsIgnore: There is an error only in a project without React's types.

// @ts-ignore
import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { AnswerDetail, Attributes, ChangeDetail, CoinPuzzleElement, FinishedDetail, PickDetail } from "./main.js";

export * from "./main.js";

/** The element's events. They bubble, so any ancestor can listen for them. */
export interface CoinPuzzleEventMap {
  "coin-change": CustomEvent<ChangeDetail>;
  "coin-solved": CustomEvent<ChangeDetail>;
  "coin-answer": CustomEvent<AnswerDetail>;
  "coin-finished": CustomEvent<FinishedDetail>;
  "coin-pick": CustomEvent<PickDetail>;
}

/** What the tag takes in JSX. React 19 sets properties where there are any, and listens for `oncoin-…`. */
export type CoinPuzzleProps = Attributes & { link?: string; puzzle?: CoinPuzzleElement["puzzle"] | string } & {
  [Type in keyof CoinPuzzleEventMap as `on${Type}`]?: (event: CoinPuzzleEventMap[Type]) => void;
};

declare global {
  interface HTMLElementTagNameMap {
    "coin-puzzle": CoinPuzzleElement;
  }

  interface GlobalEventHandlersEventMap extends CoinPuzzleEventMap {}
}

// @ts-ignore
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "coin-puzzle": DetailedHTMLProps<HTMLAttributes<CoinPuzzleElement>, CoinPuzzleElement> & CoinPuzzleProps;
    }
  }
}
