import type { Value } from "../cell";

/** One sample in a sheet, as `readData` takes it and as a formula refers to it. */
export interface Coupons {
  data: Value[][];
  censored?: Value[][];
  /** Formula text for the same two arguments, such as "Sheet1!$A$1:$A$31". */
  references: { data: string; censored?: string };
}
