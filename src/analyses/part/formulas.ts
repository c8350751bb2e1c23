// The analysis as live formulas.
import { usesShetty } from "../../core/multiaxial/criteria";
import { effectiveSize } from "../../core/multiaxial/risk";
import { SPECIMENS } from "../../core/specimens/specimens";
import { CHANCE } from "../../sheets/number-format";
import type { Calculation, Line } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { fitFormula } from "../coupons";
import { dimensionLines, percentLine, where } from "../lines";
import type { Assessment } from "./assessment";
import { type Forecast, loadTerms } from "./loads";
import { type PartSettings, sizeWord } from "./settings";

const SIDES = { estimate: "", lower: ", lower bound", upper: ", upper bound" };

export const result = (
  key: string | undefined,
  label: string,
  formula: string,
  unit?: string,
  format?: string,
): Line => ({
  key,
  label,
  formula: `=${formula}`,
  unit,
  format,
});

const couponDimensions = ({ specimen, dimensions }: PartSettings["coupon"]) =>
  dimensionLines("coupon", SPECIMENS[specimen].dimensions, dimensions, { owner: "Coupon" });

/** Formula text for the arguments that several functions share. */
function sharedArguments({ poisson, shetty, criterion, coupon }: PartSettings) {
  return {
    poisson: poisson === undefined ? undefined : "{poisson}",
    shetty: shetty !== undefined && usesShetty(criterion) ? "{shetty}" : undefined,
    specimen: literal(coupon.specimen),
    dimensions: couponDimensions(coupon).reference,
  };
}

export function partFormulas(assessment: Assessment, forecast?: Forecast): Calculation {
  const { settings, table, material, chosen, stressUnit } = assessment;
  if (!table.references) return summaryFormulas(assessment, forecast);
  const { poisson, shetty } = sharedArguments(settings);
  const { stresses, sizes } = table.references;
  const effective = call(
    "BATDORF.EFFECTIVE",
    stresses,
    sizes ?? 0,
    "{shape}",
    "{criterion}",
    poisson,
    literal(settings.flaws),
    shetty,
  );
  return [
    { heading: `Material, with ${settings.flaws.toLowerCase()} flaws` },
    { key: "criterion", label: "Failure criterion", value: chosen.criterion },
    ...where(poisson, { key: "poisson", label: "Poisson's ratio", value: settings.poisson ?? 0 }),
    ...where(shetty, { key: "shetty", label: "Shetty's constant", value: settings.shetty ?? 0 }),
    parameterLine(assessment, "shape", "Weibull shape", material.shape),
    ...(material.piece ? couponLines(assessment) : []),
    ...(forecast && !material.piece
      ? [
          {
            key: "unitScale",
            label: `Scale of a unit ${sizeWord(settings)}`,
            value: forecast.chosen.unitScale,
            unit: stressUnit,
          },
        ]
      : []),
    { heading: "Part" },
    result(undefined, `Effective ${sizeWord(settings)}`, effective),
    ...(forecast ? [...loadLines(settings), ...partLines(assessment, stresses, sizes ?? "0")] : []),
  ];
}

function parameterLine(
  { settings, cells }: Assessment,
  key: string,
  label: string,
  value: number,
  unit?: string,
): Line {
  if (settings.material !== "fit" || !cells.fit) return { key, label, value, unit };
  return result(key, label, fitFormula(cells.fit.coupons.references, key), unit);
}

function couponLines(assessment: Assessment): Calculation {
  const { settings, material, stressUnit } = assessment;
  const { poisson, shetty, specimen, dimensions } = sharedArguments(settings);
  const size = call(
    "SIZE.EFFECTIVE",
    specimen,
    dimensions,
    "{shape}",
    literal(settings.flaws),
    "{criterion}",
    poisson,
    shetty,
  );
  return [
    parameterLine(assessment, "scale", "Scale of the coupons", material.couponScale ?? 0, stressUnit),
    ...couponDimensions(settings.coupon).lines,
    result("couponSize", `Effective ${sizeWord(settings)} of a coupon`, size),
    result(
      "unitScale",
      `Scale of a unit ${sizeWord(settings)}`,
      "SIZE.SCALE({scale},{shape},{couponSize},1)",
      stressUnit,
    ),
  ];
}

function loadLines(settings: PartSettings): Calculation {
  const { noun, unit, working, perFactor } = loadTerms(settings);
  return [
    ...(settings.modelLoad ? [{ key: "modelLoad", label: "Load in the table", value: perFactor, unit }] : []),
    { key: "load", label: `Working ${noun}`, value: working, unit },
    percentLine("probability", "Accepted failure probability", settings.probability),
  ];
}

/** The two results, from formula text for the probability at a load factor and for the allowable factor. */
function resultLines(
  settings: PartSettings,
  probabilityAt: (factor: string) => string,
  allowable: string,
  suffix = "",
): Line[] {
  const { noun, unit } = loadTerms(settings);
  const [factor, times] = settings.modelLoad ? ["{load}/{modelLoad}", "{modelLoad}*"] : ["{load}", ""];
  return [
    result(undefined, `Failure probability${suffix}`, probabilityAt(factor), undefined, CHANCE),
    result(undefined, `Allowable ${noun}${suffix}`, times + allowable, unit),
  ];
}

function partLines({ settings, cells, prediction }: Assessment, stresses: string, sizes: string): Calculation {
  const { poisson, shetty, specimen, dimensions } = sharedArguments(settings);
  const flaws = literal(settings.flaws);
  if (!prediction || !cells.fit) {
    const part = [stresses, sizes, "{shape}", "{unitScale}"];
    return resultLines(
      settings,
      (factor) => call("BATDORF.PF", ...part, "{criterion}", poisson, factor, flaws, shetty),
      call("BATDORF.LOAD", ...part, "{probability}", "{criterion}", poisson, flaws, shetty),
    );
  }
  const { data, censored } = cells.fit.coupons.references;
  const part = [data, specimen, dimensions, stresses, sizes];
  const rest = [flaws, "{confidence}", shetty, censored];
  const bySide = Object.entries(SIDES).map(([side, suffix]) =>
    resultLines(
      settings,
      (factor) => call("PART.PF", ...part, literal(side), "{criterion}", poisson, factor, ...rest),
      call("PART.LOAD", ...part, "{probability}", literal(side), "{criterion}", poisson, ...rest),
      suffix,
    ),
  );
  return [
    percentLine("confidence", "Confidence, two-sided", settings.confidence),
    ...bySide.map(([probability]) => probability),
    ...bySide.map(([, load]) => load),
    { note: "These are fitted to the coupons' cells, not to the shape and scale above." },
  ];
}

/** A table that is not in the sheet enters as its effective size, which holds for one shape and criterion. */
function summaryFormulas({ settings, chosen, stressUnit }: Assessment, forecast?: Forecast): Calculation {
  const { risk, criterion } = chosen;
  const constant = (key: string, label: string, value: number, unit?: string) =>
    result(key, label, literal(value), unit);
  const summary: Calculation = [
    { heading: `Part, by ${criterion}` },
    { note: "The stress table is not in the sheet as analyzed, so these are fixed." },
    constant("shape", "Weibull shape", risk.shape),
    constant("stress", "Largest principal stress", risk.stress, stressUnit),
    constant("size", `Effective ${sizeWord(settings)}`, effectiveSize(risk)),
  ];
  if (!forecast) return summary;
  const part = ["{stress}", "{size}", "{shape}", "{unitScale}"];
  return [
    ...summary,
    constant("unitScale", `Scale of a unit ${sizeWord(settings)}`, forecast.chosen.unitScale, stressUnit),
    { heading: "Estimates, without bounds" },
    ...loadLines(settings),
    ...resultLines(
      settings,
      (factor) => call("BATDORF.PF", ...part, literal("PIA"), undefined, factor),
      call("BATDORF.LOAD", ...part, "{probability}", literal("PIA")),
    ),
  ];
}
