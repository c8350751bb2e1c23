// The specimens of one test condition, with every check that can be made on them. Checks run when first asked for.
import { lazy } from "../cache";
import { type Fit, fitDistribution } from "../fitting/fit";
import { type BatchTest, testBatches } from "./batches";
import { BASIS_CONFIDENCE } from "./factors";
import { type ScatterTest, testEqualScatter } from "./levene";
import { type CvKind, widen } from "./modified-cv";
import { lognormalOsl, normalOsl, weibullOsl } from "./osl";
import { findOutliers } from "./outliers";
import { checkRange, summarize, type Summary, type Values } from "./summary";

/** The checks that the modified CV changes. */
export interface Scatter {
  values(): Values;
  batchTest(): BatchTest;
  normalOsl(): number;
}

export interface Condition extends Summary {
  /** "" where the data name no conditions. */
  name: string;
  /** Batch by batch. */
  values: Values;
  batches: readonly Values[];
  scatter: Record<CvKind, Scatter>;
  lognormalOsl(): number;
  weibullOsl(): number;
  /** By maximum likelihood, with exact bounds at the confidence of a basis value. */
  weibullFit(): Fit;
  batchVariance(): ScatterTest;
  /** Indexes into `values`: of the outliers in the condition as a whole, and of those in their own batch. */
  outliers(): { condition: number[]; batch: number[]; either: number[] };
}

export function createCondition(name: string, batches: readonly Values[]): Condition {
  const values = batches.flat();
  checkRange("data", values);
  const weibullFit = lazy(() => fitDistribution({ values }, { confidence: 2 * BASIS_CONFIDENCE - 1, bounds: "EXACT" }));
  return {
    name,
    values,
    batches,
    ...summarize(values),
    scatter: { MEASURED: scatterOf(() => batches), MODIFIED: scatterOf(lazy(() => widen(batches))) },
    lognormalOsl: lazy(() => lognormalOsl(values)),
    weibullOsl: lazy(() => weibullOsl(values, weibullFit)),
    weibullFit,
    batchVariance: lazy(() => testEqualScatter(batches, "batches")),
    outliers: lazy(() => {
      const condition = findOutliers(values);
      const batch: number[] = [];
      let start = 0;
      for (const members of batches.length > 1 ? batches : []) {
        for (const i of findOutliers(members)) batch.push(start + i);
        start += members.length;
      }
      return { condition, batch, either: [...new Set([...condition, ...batch])] };
    }),
  };
}

function scatterOf(batches: () => readonly Values[]): Scatter {
  const values = lazy(() => batches().flat());
  return { values, batchTest: lazy(() => testBatches(batches())), normalOsl: lazy(() => normalOsl(values())) };
}

/** The checks of whether conditions may share one estimate of scatter. */
export interface PoolChecks {
  normalOsl(): number;
  equalSd(): ScatterTest;
  equalCv(): ScatterTest;
}

export function checkPool(conditions: readonly Condition[], cv: CvKind): PoolChecks {
  const groups = lazy(() => conditions.map(({ scatter }) => scatter[cv].values()));
  const quotients = lazy(() => groups().map((values, i) => values.map((value) => value / conditions[i].mean)));
  return {
    normalOsl: lazy(() => normalOsl(quotients().flat())),
    equalSd: lazy(() => testEqualScatter(groups(), "conditions")),
    equalCv: lazy(() => testEqualScatter(quotients(), "conditions")),
  };
}
