import { BASIS } from "../basis/BasisView";
import { CURVE } from "../curve/CurveView";
import { FIT } from "../fit/FitView";
import { GROUPS } from "../groups/GroupsView";
import type { StudyKind } from "../kit/kind";
import { LIFE } from "../life/LifeView";
import { TYPED_MATERIAL } from "../material/TypedView";
import { PART } from "../part/PartView";
import { POOL } from "../pool/PoolView";
import { LENGTHS } from "../size/LengthsView";
import { SIZE } from "../size/SizeView";
import { VESSEL } from "../size/VesselView";
import { THERMAL } from "../thermal/ThermalView";

/** The questions that the pane answers, in the order in which it offers them. */
export const KINDS: readonly StudyKind[] = [
  // About test results
  FIT,
  CURVE,
  GROUPS,
  BASIS,
  LENGTHS,
  POOL,
  LIFE,

  // About a part
  PART,
  SIZE,
  VESSEL,
  THERMAL,
  TYPED_MATERIAL,
];
