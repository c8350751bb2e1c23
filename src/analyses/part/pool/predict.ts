// A part's first loading, from unlike specimens and the populations of flaws that broke them.
import { caution } from "../../../core/caution";
import { levelOf } from "../../../core/fitting/options";
import { formatList } from "../../../core/format";
import { riskCautions } from "../../../core/multiaxial/diagnosis";
import { requireTension } from "../../../core/multiaxial/risk";
import type { FindingCaution } from "../../../finding/finding";
import { cautionsAt } from "../../../mesh/diagnosis/cautions";
import { orMissing } from "../../figures";
import { modelName } from "../../pool/analyze";
import { flawsName } from "../../pool/choices";
import { modulusLabel } from "../../pool/formulas";
import { criteriaInputs, fitSentences, flawsOf, unfitted } from "../../pool/material";
import { describeConfidence } from "../../wording";
import type { Part } from "../part";
import type { Curve, Prediction } from "../prediction";
import { magnitudeCautions } from "../units";
import { livePooled, pooledWhatIf } from "./formulas";
import { type PooledPart, readPooledPart } from "./pooled";
import { governingRemarks, populationChart, populationTable, sharesOf, showShare } from "./populations";
import type { PartInput } from "./tables";

const NO_FORMULAS =
  "For live formulas, each stress table must be in a sheet with its own column of volumes or areas, and both in the same units.";

/** The `part` is that of the governing population, whose risk is the one to map. */
export async function predictPooledPart(input: PartInput): Promise<{ part: Part; prediction: Prediction }> {
  const pooled = await readPooledPart(input);
  const { pool, parts, prediction } = pooled;
  const { risks } = prediction;
  const stress = Math.max(...risks.map((risk) => risk.stress));
  requireTension({ stress });
  const shares = sharesOf(pooled);
  const [part, risk] = [parts[shares.governing], risks[shares.governing]];
  const { loads, choices } = part;
  const curve = (level?: number): Curve => ({
    probability: (at) => orMissing(() => prediction.probability(at / loads.perFactor, level)) ?? NaN,
    load: (chance) => loads.perFactor * (orMissing(() => prediction.load(chance, level && 1 - level)) ?? NaN),
  });
  const level = levelOf("upper", choices.confidence);
  const live = livePooled(pooled);
  const fitted = flawsOf(pool);
  const competing = fitted.length > 1;
  const flaws = formatList(fitted.map(flawsName), "and");
  const governs = `${choices.flaws === "VOLUME" ? "Volume" : "Surface"}, ${showShare(shares.shares[shares.governing])} of the risk`;

  return {
    part: {
      ...part,
      table: { ...part.table, description: [...new Set(parts.map(({ table }) => table.description))].join(" ") },
    },
    prediction: {
      // Tested parts are compared at the largest stress of either table.
      risk: { ...risk, stress, logSize: risk.logSize + risk.shape * Math.log(risk.stress / stress) },
      forecast: { estimate: curve(), band: { cautious: curve(level), hopeful: curve(1 - level) } },
      distribution: modelName(pool),
      remarks: [...governingRemarks(pooled, shares), ...(live ? [] : [NO_FORMULAS])],
      figures: [
        ...(competing ? [{ label: `Flaws that govern ${shares.where}`, value: governs }] : []),
        ...pool.fit.populations.map(({ model, shape }) => ({ label: modulusLabel(model.flaws), value: shape })),
        { label: "Largest stress at the model's load", value: stress, unit: pool.stressUnit },
      ],
      charts: competing ? [populationChart(pooled)] : [],
      tables: [populationTable(pooled, shares)],
      cautions: cautionsOf(pooled, part),
      notCovered: [...unfitted(pool), "slow crack growth or fatigue, so the result holds for the first loading only"],
      inputs: [...criteriaInputs(pool), ...pool.inputs],
      method:
        `Weakest link over ${flaws}${competing ? ", whose risks add" : ""}. All coupons are fitted together by maximum likelihood. ` +
        "The bounds (likelihood ratio) cover the uncertainty of that fit, but not that of the criteria or the mesh." +
        (competing ? ` Maps and tables of where the risk lies are for ${flawsName(choices.flaws)}, which govern.` : ""),
      methodsParagraph:
        `${fitSentences(pool)} The risk of rupture was integrated over the part for ${flaws}. Confidence bounds were found by ` +
        `profile likelihood over all parameters; ${describeConfidence(choices.confidence)}.`,
      live,
      whatIf: pooledWhatIf(pooled),
    },
  };
}

/** Of every table, besides those that any part gives of the `governing` one. */
function cautionsOf({ pool, parts, prediction }: PooledPart, governing: Part): FindingCaution[] {
  const { coupons, pieces } = pool.tests;
  const strength = Math.exp(pool.fit.likelihood.logUnit);
  const ofTables = parts.flatMap((part, j) => {
    const { choices, table, model, loads, conversion } = part;
    const risk = prediction.risks[j];
    if (!risk.stress) {
      const text = `No stress in the table for ${flawsName(choices.flaws)} is tensile, so they add no risk. Check that table.`;
      return [caution("no-tension-in-table", "serious", text)];
    }
    const couponSize = pieces[coupons[0].piece].effectiveSize(model, risk.shape);
    const peakStress = (risk.stress * loads.working) / loads.perFactor;
    return [
      ...(part === governing ? [] : [...conversion.cautions, ...cautionsAt(table.cautions, risk.shape)]),
      ...magnitudeCautions(choices, { field: table.field, couponSize, peakStress, strength }),
      ...riskCautions(table.field, model, risk),
    ];
  });
  return ofTables;
}
