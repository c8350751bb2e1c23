// What the user must be told about a prediction that may be too high.
import { caution } from "../../core/caution";
import { formatPercent } from "../../core/format";
import type { FindingCaution } from "../../finding/finding";

export const KNOWN_OPTIMISM: FindingCaution = {
  ...caution(
    "known-optimism",
    "serious",
    "For composites this method has predicted too much: 6 to 7% above the tests of a T800 laminate and vessel " +
      "(Hwang, Hong and Kim). Confirm it with tests at full size.",
  ),
  remedies: [{ label: "Enter such tests", field: "Measured values" }],
};

/** How far `high` lies above `low`, such as "6.6%". */
export const excess = (high: number, low: number): string => formatPercent(high / low - 1, high < 2 * low ? 2 : 3);

/** Load sharing promises most where no test can check it: far in the lower tail. */
export function sharingCautions(multiStep: number, weakestLink: number): FindingCaution[] {
  if (multiStep < 1.03 * weakestLink) return [];
  const text =
    `Here multi-step is ${excess(multiStep, weakestLink)} above the weakest link. That gain needs every survivor to ` +
    "take an equal share of a broken ply's load, which must be shown.";
  const remedy = { label: "Design by the weakest link", choices: { model: "WEAKEST-LINK" } };
  return [{ ...caution("load-sharing", "serious", text), remedies: [remedy] }];
}
