// The field's words, each with what Weaklink calls the thing and which functions give it. `Backticks` mark code.

export interface Term {
  /** The usual name first. */
  names: string[];
  meaning: string;
  functions: string[];
}

const term = (names: string, meaning: string, functions = ""): Term => ({
  names: names.split("; "),
  meaning,
  functions: functions.split(" ").filter(Boolean),
});

export const GLOSSARY: readonly Term[] = [
  term(
    "Weibull modulus; m; beta; β; Weibull slope; shape parameter",
    "The `shape` of a Weibull distribution. The higher it is, the less the strengths scatter.",
    "WEIBULL.FIT",
  ),
  term(
    "Characteristic strength; characteristic life; sigma theta; σθ; σ0; eta; η; scale parameter",
    "The `scale` of a Weibull distribution: the stress or life by which 63.2% have failed. It belongs to one size and loading of specimen.",
    "WEIBULL.FIT SIZE.SCALE",
  ),
  term(
    "B10 life; B1; B5; B50; L10; percentile; quantile; design strength; reliable life",
    "B10 is the life or strength by which 10% have failed: the percentile at a `probability` of 0.1. B1 is that at 0.01. Its lower bound is the one to design with.",
    "DIST.PERCENTILE FATIGUE.LIFE",
  ),
  term(
    "B-basis; A-basis; basis value; design allowable; tolerance limit; k-factor; CMH-17; MIL-HDBK-17",
    "A 95% lower confidence bound on the strength that 90% (B) or 99% (A) of specimens exceed.",
    "BASIS.VALUE BASIS.CHECKS",
  ),
  term(
    "Lot acceptance; equivalency; batch acceptance; incoming inspection",
    "Whether a new lot's mean and lowest value agree with the data that qualified the material.",
    "BASIS.ACCEPT",
  ),
  term(
    "Allowable load; safe load; margin of safety; safety factor; factor of safety",
    "The load at which the chance of failure is no more than the target, at the stated confidence. It is always the confidence bound, never the estimate. The margin is the allowable load over the design load, less 1.",
    "PART.LOAD LIFE.LOAD",
  ),
  term(
    "Reliability; probability of survival; probability of failure; Pf; unreliability; ppm",
    "Reliability is 1 less the chance of failure. Functions take and give the chance of failure, as a fraction.",
    "DIST.PROBABILITY PART.PF",
  ),
  term(
    "Run-out; runout; suspension; suspended; right-censored; survivor",
    "A specimen that had not broken when its test ended. Write it as `1000000+`, or mark it in a `censored` column.",
    "WEIBULL.FIT DATA.READ",
  ),
  term(
    "Threshold; location parameter; gamma; three-parameter Weibull; minimum life",
    "A stress or life below which nothing fails. The distribution `WEIBULL3` has one.",
    "DIST.FIT",
  ),
  term(
    "Weibull plot; probability paper; median rank; Benard; plotting position",
    "Each failure against the share that has failed by then, on axes that make the distribution a straight line.",
    "DIST.POINTS",
  ),
  term(
    "Confidence interval; confidence bound; confidence limit; error bar; uncertainty",
    "The pane states the confidence of one bound. Functions take that of the interval: each end of a 90% interval holds with 95% confidence.",
    "WEIBULL.FIT DIST.PERCENTILE",
  ),
  term(
    "Maximum likelihood; MLE; least squares; rank regression; unbiasing factor; ASTM C1239; ISO 20501",
    "Ways to estimate a distribution's parameters, chosen by `method`.",
    "WEIBULL.FIT DIST.FIT",
  ),
  term(
    "Goodness of fit; Kolmogorov-Smirnov; Anderson-Darling; which distribution; AIC",
    "Whether the data could have come from a distribution, and which one suits them best.",
    "GOF.KS GOF.AD DIST.COMPARE",
  ),
  term(
    "Flaw population; bimodal; competing failure modes; fracture origin; fractography",
    "Flaws of different kinds, such as pores and machining cracks, each with a distribution of its own.",
    "WEIBULL.MODES",
  ),
  term(
    "Size effect; weakest link; effective volume; effective area; stressed volume; Weibull scaling; gauge length",
    "A larger piece holds more flaws, and so is weaker. Its effective size is that of a piece in uniform tension which is as likely to break at the same peak stress.",
    "SIZE.SCALE SIZE.EFFECTIVE SIZE.FIT",
  ),
  term(
    "Flexural strength; modulus of rupture; MOR; bend strength; biaxial strength",
    "The peak stress in a bent bar or disk when it breaks, from the load and the dimensions.",
    "SPECIMEN.STRESS",
  ),
  term(
    "Multiaxial criterion; Batdorf; PIA; independent action; NSA; Shetty; CARES",
    "How stresses in several directions add to the risk of a flaw.",
    "BATDORF.PF BATDORF.COMPARE PART.PF",
  ),
  term(
    "Pooling; pooled data; unlike specimens; weakest-link test",
    "Fitting specimens of several sizes and loadings together, each with its own effective size.",
    "PART.POOL SIZE.FIT",
  ),
  term(
    "Fracture origin; fractography; volume flaws; surface flaws; flaw population; concurrent flaws",
    "Where a fracture started. Flaws in the volume and on the surface have a Weibull distribution each, and a part's risks from the two add.",
    "PART.POOL WEIBULL.MODES",
  ),
  term(
    "S-N curve; Wöhler curve; Woehler curve; Basquin; fatigue life",
    "Life against the level of a repeated stress.",
    "FATIGUE.FIT FATIGUE.LIFE FATIGUE.STRENGTH",
  ),
  term(
    "Fatigue limit; endurance limit; random fatigue limit; knee; curvature",
    "A stress below which a specimen never fails. It differs between specimens, and bends the S-N curve.",
    "FATIGUE.FIT FATIGUE.STRENGTH",
  ),
  term(
    "Fatigue strength; design curve; P-S-N curve; R90C95",
    "The stress at which a given share of specimens reaches a given life. Its lower bound is the allowable stress.",
    "FATIGUE.STRENGTH",
  ),
  term(
    "Slow crack growth; SCG; subcritical crack growth; static fatigue; dynamic fatigue; stress corrosion; delayed failure",
    "Flaws grow under load, so that a part which survives its first loading may break later.",
    "LIFE.FIT LIFE.PF LIFE.TIME",
  ),
  term(
    "Proof test; overload test; screening",
    "Loading every part once, to break the weak ones before service.",
    "LIFE.PROOF",
  ),
  term(
    "Thermal shock; quench; critical temperature difference; ΔTc; Biot number; Hasselman",
    "The stress, and the chance of cracking, when a hot body is suddenly cooled.",
    "THERMAL.CRITICAL THERMAL.PF THERMAL.LIMIT",
  ),
  term(
    "Burst pressure; COPV; overwrapped vessel; netting analysis; strength translation",
    "The pressure at which a filament-wound vessel's fibers break.",
    "VESSEL.BURST VESSEL.STRESS",
  ),
];
