/** The extensions that Excel understands, by their usual prefixes: `x14`, `x15ac`, `xr2`, `a14`, `v`. */
const KNOWN_TO_EXCEL = /^(x1\d\w*|xr\d*|a1\d|v)$/;

/**
 * Office's `mc:AlternateContent` says one thing in several ways. As in Excel, the first `Choice` that is understood
 * counts, or else the `Fallback`. `open` and `close` tell whether the element is content that counts.
 */
export class Alternatives {
  readonly #groups: { depth: number; isSettled: boolean }[] = [];
  /** The depth of the branch that is being passed over. */
  #passedOver: number | undefined;

  get counts(): boolean {
    return this.#passedOver === undefined;
  }

  open(name: string, depth: number, attributes: () => Record<string, string | undefined>): boolean {
    if (!this.counts) return false;
    if (name === 'AlternateContent') {
      this.#groups.push({ depth, isSettled: false });
      return false;
    }
    const group = this.#groups.at(-1);
    if (group?.depth !== depth - 1) return true;
    const required = attributes().Requires?.match(/\S+/g) ?? [];
    if (!group.isSettled && required.every((prefix) => KNOWN_TO_EXCEL.test(prefix))) group.isSettled = true;
    else this.#passedOver = depth;
    return false;
  }

  close(depth: number): boolean {
    if (!this.counts) {
      if (depth === this.#passedOver) this.#passedOver = undefined;
      return false;
    }
    const group = this.#groups.at(-1);
    if (group?.depth === depth) this.#groups.pop();
    return !group || depth > group.depth + 1;
  }
}
