// Crack-growth tests, fitted, and as a part's material.
import { boundedCache, lazy } from "../../core/cache";
import { formatCount, formatList } from "../../core/format";
import { growthCautions } from "../../core/life/cautions";
import { fitGrowth, type GrowthFit } from "../../core/life/fit";
import { conditionsOf, countOf, type GrowthTest } from "../../core/life/tests";
import type { FindingCaution } from "../../finding/finding";
import { formatAddress } from "../../sheets/address";
import type { StudyInput } from "../input";
import type { Strengths } from "../material/material";
import { Question } from "../needs";
import type { LifeChoices } from "./choices";
import { type LifeTests, readLifeTests } from "./read";

export interface FittedTests extends LifeTests {
  fit: GrowthFit;
  cautions(): FindingCaution[];
  /** "48 coupons at 4 rates and 15 inert strengths". */
  counts: string;
  origin: string;
}

/** A part asks for its material's fit again at every edit. */
const fits = boundedCache<{ fit: GrowthFit; cautions(): FindingCaution[] }>(4);

export function fitLifeTests(input: StudyInput<LifeChoices>): FittedTests {
  const read = readLifeTests(input);
  const { tests, specimens } = read;
  const { exponent } = input.choices;
  const growing = conditionsOf(tests).filter(([{ kind }]) => kind !== "inert");
  if (growing.length === 1 && exponent === undefined) {
    const setting = growing[0][0].kind === "rate" ? "rate" : "stress";
    throw new Question(`All coupons were tested at one ${setting}, which does not give the crack-growth exponent.`, [
      { label: "Enter a known exponent", field: "Known exponent" },
    ]);
  }
  const { fit, cautions } = fits(JSON.stringify([exponent, tests]), () => {
    const fit = fitGrowth(tests, exponent);
    return { fit, cautions: lazy(() => growthCautions(fit)) };
  });
  const counts = describeTests(tests);
  const place = (input.cells.data ?? []).map(({ area }) => formatAddress(area)).join(", ");
  return {
    ...{ ...read, fit, counts },
    cautions: () => [...specimens.cautions, ...cautions()],
    origin: `${counts}, in ${place}${specimens.label ? ` (${specimens.label})` : ""}.`,
  };
}

function describeTests(tests: GrowthTest[]): string {
  const of = (kind: GrowthTest["kind"]) => tests.filter((test) => test.kind === kind);
  const [ramped, held, inert] = [of("rate"), of("time"), of("inert")];
  const levels = conditionsOf(held).length;
  const runOuts = countOf(tests.filter(({ runOut }) => runOut));
  const parts = [
    ramped.length > 0 &&
      `${formatCount(countOf(ramped), "coupon")} at ${formatCount(conditionsOf(ramped).length, "rate")}`,
    held.length > 0 &&
      `${formatCount(countOf(held), "coupon")} held at ${levels} ${levels > 1 ? "stresses" : "stress"}`,
    inert.length > 0 && formatCount(countOf(inert), "inert strength"),
  ].filter((part) => typeof part === "string");
  return formatList(parts, "and") + (runOuts ? `, with ${formatCount(runOuts, "run-out")}` : "");
}

export function lifeStrengths(input: StudyInput<LifeChoices>): Strengths {
  const { fit, stressUnit, origin, cautions, specimens } = fitLifeTests(input);
  return {
    shape: fit.growth.shape,
    scale: fit.hasInert ? fit.scale() : Math.exp(fit.logTimeStrength),
    ...(specimens.coupon && { coupon: specimens.coupon }),
    ...{ stressUnit, origin },
    cautions: cautions(),
    leftOut: specimens.leftOut,
  };
}
