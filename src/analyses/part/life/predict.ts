// A part's life under load, from its material's crack-growth tests.
import { boundedCache } from "../../../core/cache";
import { type Caution, caution } from "../../../core/caution";
import { levelOf } from "../../../core/fitting/options";
import { formatNumber } from "../../../core/format";
import { longestTest, serviceCautions } from "../../../core/life/cautions";
import { strengthShape } from "../../../core/life/likelihood";
import { type LifePrediction, predictLife } from "../../../core/life/prediction";
import { CRITERIA } from "../../../core/multiaxial/criteria";
import { riskCautions } from "../../../core/multiaxial/diagnosis";
import type { StressField } from "../../../core/multiaxial/field";
import { MAX_SHAPE } from "../../../core/multiaxial/orientations";
import { requireTension } from "../../../core/multiaxial/risk";
import type { Figure, FindingCaution } from "../../../finding/finding";
import { factor } from "../../../units/units";
import { orMissing } from "../../figures";
import type { StudyInput } from "../../input";
import { fitSentence, knownCaution, MODEL, NOT_COVERED } from "../../life/analyze";
import type { LifeChoices } from "../../life/choices";
import { formatDuration, readableUnit } from "../../life/duration";
import { fitLifeTests } from "../../life/material";
import { describeCoupon, pieceCautions, testPieceOf } from "../../material/material";
import { askingMaterial } from "../../material/read";
import { Missing } from "../../needs";
import { describeConfidence } from "../../wording";
import type { Part } from "../part";
import type { Curve, Prediction } from "../prediction";
import { describeCriterion } from "../strength/criteria";
import { magnitudeCautions } from "../units";
import { partDiagram } from "./diagram";
import { liveLife, serviceWhatIf } from "./formulas";
import type { Loaded } from "./loaded";
import { proofResults } from "./proof";
import { describeCycle, serviceOf } from "./service";

/** A large table takes seconds, and a new load, life or target needs none of that work again. */
const memories = new WeakMap<StressField, ReturnType<typeof boundedCache<LifePrediction>>>();

function underLoad(part: Part): Loaded {
  const { material, table, model } = part;
  const study = part.input.material as StudyInput<LifeChoices>;
  const tests = askingMaterial(study, () => fitLifeTests(study));
  const piece = testPieceOf(material);
  if (!piece) throw new Missing(["the dimensions of the material's coupon"]);
  const choices: Loaded["choices"] = part.choices;
  const service = serviceOf(choices, tests.timeUnit);
  const memory = memories.get(table.field) ?? boundedCache<LifePrediction>(1);
  memories.set(table.field, memory);
  const key = JSON.stringify([
    tests.tests,
    study.choices.exponent,
    material.coupon,
    material.poisson,
    model,
    service.cycle,
  ]);
  const life = memory(key, () => predictLife(tests.fit, piece, table.field, model, service.cycle));
  requireTension(life);
  return { part, choices, tests, piece, service, life };
}

export function predictService(part: Part): Prediction {
  const loaded = underLoad(part);
  const { choices, tests, piece, service, life } = loaded;
  const { material, table, model, loads } = part;
  const { fit, timeUnit } = tests;
  const working = loads.working / loads.perFactor;
  const curve = (level?: number): Curve => ({
    probability: (at) => orMissing(() => life.probability(service.time, at / loads.perFactor, level)) ?? NaN,
    load: (chance) => loads.perFactor * (orMissing(() => life.load(service.time, chance, level && 1 - level)) ?? NaN),
  });
  const level = levelOf("upper", choices.confidence);
  const proof = proofResults(loaded);
  const lasting = lifeFigure(loaded, working);
  const live = liveLife(loaded, proof.lines, lasting[0]);
  const longest = longestTest(fit);
  const reach =
    service.time > longest
      ? `The service life is ${formatNumber(service.time / longest, 2)} times the longest test, which equals ` +
        `${formatDuration(longest, timeUnit)} at its peak stress. The same law of crack growth is assumed all the way.`
      : undefined;
  const flaws = `${choices.flaws.toLowerCase()} flaws`;
  const criterion = `the criterion "${CRITERIA[choices.criterion].label}"`;
  const coupon = material.coupon && describeCoupon(material.coupon, material.lengthUnit).toLowerCase();

  return {
    risk: life.risk,
    forecast: {
      estimate: curve(),
      band: { cautious: curve(level), hopeful: curve(1 - level) },
      period: `in ${service.life.text}`,
      loading: describeCycle(service.cycle) + (choices.proofTest ? ", without the proof test" : ""),
    },
    distribution: MODEL,
    remarks: [...proof.remarks, describeCriterion(choices.criterion)],
    figures: [
      ...lasting,
      ...proof.figures,
      { label: "Crack-growth exponent N", value: fit.exponent },
      ...(proof.figures.length
        ? []
        : [
            { label: "Weibull modulus", value: fit.growth.shape },
            { label: "Largest stress at the model's load", value: life.stress, unit: material.stressUnit },
          ]),
    ],
    charts: [partDiagram(loaded), ...proof.charts],
    tables: proof.tables,
    cautions: [
      ...magnitudeCautions(choices, {
        field: table.field,
        couponSize: piece.effectiveSize(model, Math.min(strengthShape(fit.growth), MAX_SHAPE)),
        risk: life.risk,
        peakStress: life.stress * working,
        strength: material.scale ?? NaN,
      }),
      ...serviceCautions(life, service.time, working).flatMap((one) => forStudy(one, loaded)),
      ...(reach ? [caution("beyond-tests", "minor", reach)] : []),
      ...proof.cautions,
      ...pieceCautions(piece),
      ...riskCautions(table.field, model, life.risk),
      ...ownCautions(loaded),
    ],
    notCovered: NOT_COVERED,
    inputs: [...service.inputs, ...proof.inputs, ...tests.inputs],
    method:
      `Weakest link over ${flaws}, by ${criterion}, with cracks that grow at a power of the stress intensity. ` +
      "The tests are fitted by maximum likelihood. The bounds (likelihood ratio) cover the uncertainty of that fit, " +
      "but not that of the criterion or the mesh.",
    methodsParagraph:
      `${fitSentence(tests)} The coupons were: ${coupon}. The risk of rupture in ${service.life.text} was integrated over ` +
      `the part for ${flaws}, with ${criterion}. Confidence bounds were found by profile likelihood; ` +
      `${describeConfidence(choices.confidence)}.`,
    live,
    whatIf: serviceWhatIf(loaded),
  };
}

/** How long the part meets its target at the working load. */
function lifeFigure({ part, choices, tests, life, service }: Loaded, working: number): Figure[] {
  const { probability, confidence } = choices;
  if (!probability) return [];
  const [estimate, lower, upper] = [undefined, levelOf("lower", confidence), levelOf("upper", confidence)].map(
    (level) => orMissing(() => life.time(probability, working, level)),
  );
  const { life: given } = service;
  const unit = "cycles" in given ? "cycles" : readableUnit(lower || estimate || service.time, tests.timeUnit);
  const toUnit = "cycles" in given ? given.cycles / service.time : factor(tests.timeUnit, unit);
  return [
    {
      label: `Life at the ${part.loads.design ? "design" : "model's"} load and the target`,
      kind: "lower-limit",
      value: (estimate ?? Infinity) * toUnit,
      lower: lower && lower * toUnit,
      upper: upper && upper * toUnit,
      unit,
    },
  ];
}

/** Two-sided: the confidence whose bounds hold 95% of the time, from 20 failures up. */
const WIDENED = 0.96;

/** A caution of the functions, as the pane gives it. The reach is worded here, with its unit. */
function forStudy(given: Caution, { choices, tests }: Loaded): FindingCaution[] {
  if (given.kind === "beyond-tests") return [];
  if (given.kind !== "optimistic-bounds") return [given];
  // The pane's confidence is one-sided, and its user never types the functions' figure.
  const text = given.text.replace(` (a confidence of ${WIDENED})`, "");
  if (tests.fit.likelihood.failures < 20) return [{ ...given, text }];
  if (choices.confidence >= WIDENED) return [{ ...given, text, severity: "minor" }];
  return [{ ...given, text, remedies: [{ label: "Use bounds at 98%", choices: { confidence: WIDENED } }] }];
}

function ownCautions({ part, tests: { fit } }: Loaded): FindingCaution[] {
  const tested = "The tested parts are plotted as if each had carried its load for the whole service life.";
  return [
    ...(fit.exponentKnown
      ? [{ ...knownCaution, remedies: knownCaution.remedies?.map((one) => ({ ...one, study: "material" as const })) }]
      : []),
    ...(part.input.cells.measured?.length ? [caution("tested-in-time", "minor", tested)] : []),
  ];
}
