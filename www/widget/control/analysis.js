// What the crate says about one position. Each answer is fetched when first wanted, then kept.
/** @import { Layout, Scene, Session } from "#wasm" */

/**
 * @template T
 * @param {() => T} work
 * @returns {() => T}
 */
function once(work) {
  /** @type {[T] | undefined} */
  let kept;
  return () => {
    kept ??= [work()];
    return kept[0];
  };
}

/** A board to draw: the session's position, after some further moves. */
export class Sketch {
  /** @type {Map<string, Layout>} */
  #layouts = new Map();
  #session;
  #moves;
  #places;
  #removed;
  #scene;
  /** The last result of `withFlips`. @type {{ key: string, sketch: Sketch } | undefined} */
  #flipped;

  /**
   * @param {Session} session
   * @param {Scene} scene
   * @param {Uint32Array} moves
   */
  constructor(session, scene, moves = new Uint32Array()) {
    const { mode, gaps, can, size, played, last } = scene;
    this.#scene = scene;
    this.#session = session;
    this.#moves = moves;
    this.#places = session.places(moves);
    this.#removed = new Set(this.#places ? [...session.moves(), ...moves] : []);
    this.rules = { mode, gaps, can, size };
    this.played = played + moves.length;
    this.last = moves.at(-1) ?? last;
    /** The number of each place, empty ones too. None on a board too large to draw. */
    this.places = (this.#places ?? []).map((_, i) => i + 1);
    this.drawable = this.places.length > 0;
  }

  /** @param {number} coin */
  face(coin) {
    return this.#places?.[coin - 1]?.[0];
  }

  /** Whether this place is empty because its coin was removed. @param {number} coin */
  wasRemoved(coin) {
    return this.#removed.has(coin);
  }

  /**
   * The same board with these coins showing their other face.
   * @param {number[]} coins
   * @returns {Sketch}
   */
  withFlips(coins) {
    if (coins.length === 0) return this;
    if (this.#flipped?.key !== String(coins)) {
      const sketch = new Sketch(this.#session, this.#scene, this.#moves);
      for (const coin of coins) {
        const place = sketch.#places?.[coin - 1];
        if (place?.[0]) place[0] = place[0] === "heads" ? "tails" : "heads";
      }
      this.#flipped = { key: String(coins), sketch };
    }
    return this.#flipped.sketch;
  }

  /** @param {number} coin */
  neighbours(coin) {
    return this.#places?.[coin - 1]?.[1] ?? [];
  }

  /**
   * @param {number | undefined} wrap How many places to a row, if a line or circle is set in rows.
   * @param {boolean} [start] Whether to lay out the start, which differs only where gaps close.
   */
  layout(wrap, start = false) {
    const moves = start || this.rules.gaps === "keep" ? undefined : this.#moves;
    const key = `${wrap}${!moves}`;
    const layout = this.#layouts.get(key) ?? this.#session.layout(moves, wrap);
    this.#layouts.set(key, layout);
    return layout;
  }
}

export class Analysis extends Sketch {
  /** The case that the reader follows at each step of a proof. @type {number[]} */
  chosen = [];

  /**
   * @param {Session} session
   * @param {Scene} scene
   * @param {(work: () => void) => void} [later] Does slow work after the next paint, and redraws.
   */
  constructor(session, scene, later) {
    super(session, scene);
    let ruling = once(() => session.quickVerdict());
    const finish = () => {
      const found = session.verdict();
      ruling = () => found;
    };
    this.verdict = () => {
      if (ruling().unfinished) later?.(finish);
      return ruling();
    };
    const argument = () => once(() => session.argument(Uint32Array.from(this.chosen)));
    this.argument = argument();
    this.follow = (/** @type {number} */ depth, /** @type {number} */ coin) => {
      this.chosen = [...this.chosen.slice(0, depth), coin];
      this.argument = argument();
    };
    this.start = once(() => session.start());
    this.text = once(() => session.coins());
    this.examples = once(() => session.examples());
    this.reason = () => `${this.verdict().title}: ${this.verdict().because}`;
    this.verdictOnStart = once(() => session.verdictOnStart());
    this.safeMoves = once(() => Array.from(session.safeMoves()));
    this.losingMove = once(() => session.losingMove());
    this.order = once(() => session.solve());
    this.chain = once(() => session.chain(this.order() ?? new Uint32Array()));
    this.working = once(() => session.working());
    this.gridProof = once(() => session.gridProof());
    this.orders = once(() => session.orders(false));
    this.ordersSlowly = once(() => session.orders(true));
    this.path = once(() => Array.from(session.path()));
    this.duel = once(() => session.duel());
    this.after = (/** @type {Uint32Array} */ moves) => new Sketch(session, scene, moves);
  }
}
