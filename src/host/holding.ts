// Cells are held by a hidden name. A binding would follow them too, but once its cells are deleted it fails every
// request that touches it, and cannot be removed (OfficeDev/office-js, reports 804 and 6122).

const START = "_weaklink_";

/** For someone who comes across such a name. */
export const HOLD_COMMENT = "Holds the cells of a Weaklink study.";

/** Random, so that sheets copied between workbooks bring no name that is in use. */
export const newHoldName = (): string =>
  START + Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

export const isHoldName = (name: string): boolean => name.startsWith(START);
