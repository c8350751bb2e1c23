import { withUnit } from "../../charts/chart";
import { capitalize } from "../../core/format";
import { heaviestRows } from "../../core/multiaxial/diagnosis";
import { effectiveSize } from "../../core/multiaxial/risk";
import type { Table } from "../../finding/finding";
import type { Assessment } from "./assessment";
import { type Forecast, loadTerms } from "./loads";
import { sizeWord } from "./settings";

export function criteriaTable({ settings, outcomes, stressUnit }: Assessment, forecast?: Forecast): Table {
  const { noun, unit, working, perFactor } = loadTerms(settings);
  const size = `Effective ${sizeWord(settings)}`;
  if (!forecast) {
    const rows = outcomes.map(({ criterion, risk }) => [criterion, effectiveSize(risk)]);
    return { title: "Criteria compared", header: ["Criterion", size], rows };
  }
  return {
    title: "Criteria compared",
    header: [
      "Criterion",
      "Failures (%)",
      withUnit(`Allowable ${noun}`, unit),
      withUnit("Mean strength", stressUnit),
      size,
    ],
    rows: forecast.all.map(({ criterion, risk, probability, load, meanLoad }) => [
      criterion,
      100 * probability(working),
      load(settings.probability),
      (meanLoad / perFactor) * risk.stress,
      effectiveSize(risk),
    ]),
  };
}

export function riskTable({ settings, table, chosen }: Assessment): Table {
  const { s1, s2, s3, sizes } = table.field;
  const { shares } = chosen.risk;
  let carried = 0;
  return {
    title: "Rows that carry the risk",
    header: [
      "Where",
      "Share (%)",
      "So far (%)",
      "σ1",
      "σ2",
      "σ3",
      capitalize(sizeWord(settings)),
      ...table.coordinates.map(({ name }) => name),
    ],
    rows: heaviestRows(shares, 20).map((row) => [
      table.label(row),
      100 * shares[row],
      100 * (carried += shares[row]),
      ...[s1, s2, s3, sizes].map((column) => column[row]),
      ...table.coordinates.map(({ values }) => Number(values[row].toPrecision(7))),
    ]),
  };
}
