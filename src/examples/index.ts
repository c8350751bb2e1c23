import { ALUMINA } from "./alumina";
import { BLADE } from "./blade";
import type { Example } from "./example";
import { LAMINATE } from "./laminate";
import { PLATE_WITH_HOLE } from "./plate";
import { SIC_FIBERS } from "./sic-fibers";
import { SILICON_NITRIDE } from "./silicon-nitride";
import { STEEL } from "./steel";
import { T800_VESSEL } from "./t800-vessel";
import { TUBE } from "./tube";
import { WINDOW } from "./window";
import { ZIRCONIA } from "./zirconia";

/** The gallery, in order. */
export const EXAMPLES: readonly Example[] = [
  BLADE,
  STEEL,
  ZIRCONIA,
  LAMINATE,
  T800_VESSEL,
  SIC_FIBERS,
  SILICON_NITRIDE,
  PLATE_WITH_HOLE,
  TUBE,
  WINDOW,
  ALUMINA,
];
