import { capitalize } from "../../../core/format";
import { SIZE_WORDS } from "../../../input/stresses/sizes";
import type { Calculation } from "../../../sheets/calculation";
import { literal } from "../../../sheets/formulas";
import { CHANCE } from "../../../sheets/number-format";
import { ESTIMATE_ONLY, where } from "../../lines";
import { flawsName } from "../../pool/choices";
import { chanceOfRisks, modulusLabel } from "../../pool/formulas";
import { flawsOf } from "../../pool/material";
import { poolReferences } from "../../pool/references";
import { formulaTerms } from "../formulas";
import type { LiveForecast } from "../prediction";
import type { PooledPart } from "./pooled";

/** Undefined unless every table is in the sheet with its own column of sizes, and all are in the same units. */
export function livePooled({ pool, parts, references }: PooledPart): LiveForecast | undefined {
  const [{ conversion }] = parts;
  const alike = parts.every(
    (part) => part.conversion.stress === conversion.stress && part.conversion.length === conversion.length,
  );
  if (!alike || references.includes(undefined)) return undefined;
  const fitted = flawsOf(pool);
  const tables = { volume: references[fitted.indexOf("VOLUME")], surface: references[fitted.indexOf("SURFACE")] };
  const { inputs, lines, result } = poolReferences(pool, conversion.length === 1 ? undefined : conversion.from.length);
  return {
    lines: [
      ...inputs,
      { heading: "The populations" },
      ...fitted.map((flaws) => ({ label: modulusLabel(flaws), formula: `=${result(`${flaws.toLowerCase()}_shape`)}` })),
      ...where(fitted.length > 1, {
        label: "Share of volume flaws in the risk, at that load",
        formula: `=${result("volume_share", { ...tables, load: formulaTerms(parts[0]).factorAt("{load}") })}`,
        format: "0.0%",
      }),
    ],
    appendix: lines,
    probability: (load, side) => result(side, { ...tables, load }),
    factor: (probability, side) =>
      result(side === "estimate" ? "load" : `load_${side}`, { ...tables, load: "1", probability }),
    bounded: true,
  };
}

/** Each population's risk is a power of the load, with its own modulus. */
export function pooledWhatIf({ pool, parts: [{ loads }], prediction }: PooledPart): Calculation {
  const atModel = prediction.logRisks(1);
  const terms = pool.fit.populations.flatMap(({ model: { flaws }, shape }, j) => {
    const scale = loads.perFactor * Math.exp(-atModel[j] / shape);
    return Number.isFinite(scale)
      ? [{ flaws, j, risk: `{size${j}}*({load}/${literal(scale)})^${literal(shape)}` }]
      : [];
  });
  return [
    { key: "load", label: capitalize(loads.noun), value: loads.working, unit: loads.unit },
    ...terms.map(({ flaws, j }) => ({
      key: `size${j}`,
      label: `${capitalize(SIZE_WORDS[flaws])}, as a multiple of this part's`,
      value: 1,
    })),
    {
      key: "chance",
      label: "Chance of failure, estimate",
      formula: chanceOfRisks(terms.map(({ risk }) => risk)),
      format: CHANCE,
    },
    ...(terms.length > 1 ? terms : []).map(({ flaws, risk }) => ({
      label: `From ${flawsName(flaws)} alone`,
      formula: chanceOfRisks([risk]),
      format: CHANCE,
    })),
    ESTIMATE_ONLY,
  ];
}
