// What a kind of material makes of a part. Loads are the user's: see `Loads`.
import type { Side } from "../../core/fitting/options";
import type { CriterionName } from "../../core/multiaxial/criteria";
import type { Risk } from "../../core/multiaxial/risk";
import type { Finding } from "../../finding/finding";
import type { Calculation } from "../../sheets/calculation";

/** The chance of failure against the load. */
export interface Curve {
  probability(load: number): number;
  load(probability: number): number;
}

export interface Forecast {
  estimate: Curve;
  /** The confidence bounds. `cautious` has the higher probabilities and the lower loads. `hopeful` is NaN where it has no bound. */
  band?: { cautious: Curve; hopeful: Curve };
  /** The estimates under every criterion, the chosen one included, where they are cheap to have. */
  criteria?: (Curve & { criterion: CriterionName })[];
  /** The parameters were given as exact, so the estimate decides. */
  exact?: boolean;
  /** What the chance is for, such as "in 10 years". Left out, it is the first loading. */
  period?: string;
  /** With a period, how the part is loaded in it, such as "under a held load". */
  loading?: string;
}

/** A forecast as worksheet formulas. They may use the keys of `inputLines`, through `formulaTerms`. */
export interface LiveForecast {
  /** Further inputs and steps, which stand between the inputs and the results. */
  lines: Calculation;
  /** Long tables, which follow the results. */
  appendix?: Calculation;
  /** Formula text for the chance of failure at a factor on the stresses in the sheet. */
  probability(factor: string, side: Side): string;
  /** Formula text for the factor on the stresses in the sheet at a chance of failure. */
  factor(probability: string, side: Side): string;
  /** False where the formulas give the estimates only. */
  bounded: boolean;
}

type Additions = Pick<
  Finding,
  "remarks" | "tables" | "cautions" | "inputs" | "notCovered" | "method" | "methodsParagraph" | "distribution"
>;

export interface Prediction extends Additions {
  /** Where the risk lies, at the modulus that governs it. */
  risk: Risk;
  /** Undefined while the material has only a modulus. */
  forecast?: Forecast;
  /** They follow the allowable load and the chance of failure. */
  figures: Finding["figures"];
  /** They follow the chart of probability against load. */
  charts: Finding["charts"];
  /** Without a forecast, only its `lines` are used. Undefined where formulas cannot give the result. */
  live?: LiveForecast;
  /** By default, a Weibull distribution of the load through the estimate, with the modulus of `risk`. */
  whatIf?: Calculation;
}
