import { normalize } from "../../core/basis/normalize";
import { type Argument, type Result, rowsOf } from "../../input/cell";
import { ANY, NON_NEGATIVE } from "../../input/numbers";
import { isMissing } from "../../input/specimens/cells";
import { broadcast } from "../../output/broadcast";

const blanked = (name: string, argument: Argument) =>
  rowsOf(name, argument).map((row) => row.map((cell) => (isMissing(cell) ? 0 : cell)));

/** The answer of BASIS.NORMALIZE. A row without a value needs no thickness. */
export const normalizedResult = (value: Argument, thickness: Argument, nominal: Argument, plies: Argument): Result =>
  broadcast(
    {
      value: [blanked("value", value), ANY],
      thickness: [blanked("thickness", thickness), NON_NEGATIVE],
      nominal: [nominal, NON_NEGATIVE],
      plies: [plies, NON_NEGATIVE],
    },
    (x) => (x.value ? normalize(x.value, x.thickness, x.nominal, x.plies || 1) : ""),
  );
