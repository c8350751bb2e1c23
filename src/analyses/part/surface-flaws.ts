// Volume flaws are the default, and strengths alone do not show where fractures started. A mesh gives both tables.
import { caution } from "../../core/caution";
import { formatPercent } from "../../core/format";
import { criteriaFor } from "../../core/multiaxial/criteria";
import { effectiveSize, fieldRisk, type TotalRisk } from "../../core/multiaxial/risk";
import type { TestPiece } from "../../core/specimens/specimens";
import type { FindingCaution } from "../../finding/finding";
import { SURFACE_PART } from "../import/source";
import { testPieceOf } from "../material/material";
import { usesUpMargin } from "./answer";
import { type Part, readPart } from "./part";
import type { Prediction } from "./prediction";

/** In proportion to the load at any chance of failure, for one set of coupons. */
const capacity = ({ model }: Part, risk: TotalRisk, piece: TestPiece) =>
  (piece.effectiveSize(model, risk.shape) / effectiveSize(risk)) ** (1 / risk.shape) / risk.stress;

/** Where the part would carry markedly less if the coupons broke from their surface. */
export async function surfaceCautions(part: Part, { risk, forecast }: Prediction): Promise<FindingCaution[]> {
  const { input, choices, material } = part;
  const piece = testPieceOf(material);
  const isOpen = choices.flaws === "VOLUME" && !choices.flawsKnown && !part.pooled;
  const hasSurface = choices.source.model && input.cells[SURFACE_PART];
  if (!forecast || !piece || !isOpen || !hasSurface || !criteriaFor("SURFACE").includes(choices.criterion)) return [];

  const surface = await readPart({ ...input, choices: { ...choices, flaws: "SURFACE" } }, { material });
  const surfaceRisk = fieldRisk(surface.table.field, surface.model, risk.shape);
  const gap = 1 - capacity(surface, surfaceRisk, piece) / capacity(part, risk, piece);
  const decides = usesUpMargin(part, forecast, gap);
  if (!decides && !(gap > 0.02)) return [];
  const text =
    "The coupons are taken to have broken from volume flaws. If they broke from the surface, as glass and most ground " +
    `ceramics do, the part carries ${formatPercent(gap, 2)} less load${decides ? ", which uses up the margin" : ""}.`;
  const remedies = [
    { label: "Use surface flaws", choices: { flaws: "SURFACE" } },
    { label: "They broke from within", choices: { flawsKnown: true } },
  ];
  return [{ ...caution("flaws-assumed", decides ? "serious" : "minor", text), remedies }];
}
