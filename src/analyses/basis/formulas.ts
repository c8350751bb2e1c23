// Allowables as live formulas, and as a what-if block in Excel's own.
import { withUnit } from "../../charts/chart";
import type { Calculation, Entry } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { percentLine, where } from "../lines";
import { roundDown } from "../wording";
import { type Allowable, type Allowables, governing } from "./allowables";
import type { LotVerdict } from "./lot";

type Ask = (output: string, condition?: string) => string;

export function basisFormulas(allowables: Allowables, verdict: LotVerdict | undefined): Calculation {
  const { choices, options, results, specimens, unit } = allowables;
  const { data, factors, lines } = allowables.measured.references();
  const { overrides } = options;
  // An array constant cannot hold a blank, but an empty text counts as one.
  const overridden = `{${overrides.map(({ check, condition = "" }) => `${literal(check)},${literal(condition)}`).join(";")}}`;
  const ask: Ask = (output, condition) =>
    `=${call("BASIS.VALUE", data, factors.batch, factors.condition, factors.condition && condition, literal(output), "{method}", "{cv}", overrides.length ? overridden : undefined)}`;
  const lowest = governing(results);
  const row = ({ title, condition, route, a, b }: Allowable): Entry[] => {
    const cell = (output: string, exists: unknown, format?: string): Entry =>
      exists === undefined ? "" : { formula: ask(output, "{@0}"), format };
    return [
      condition.name || title,
      cell("b_basis", b),
      cell("a_basis", a),
      cell("method", route),
      cell("n", 0, "#,##0"),
      cell("mean", 0),
      cell("cv", route, "0.0%"),
    ];
  };

  return [
    { heading: "Inputs" },
    { key: "method", label: "Method", value: options.method },
    { key: "cv", label: "Scatter", value: options.cv },
    ...where(
      choices.normalize,
      {
        key: "nominal",
        label: "Nominal ply thickness",
        value: choices.nominal ?? 0,
        unit: specimens.factors.thickness?.unit,
      },
      { key: "plies", label: "Plies", value: choices.plies ?? 0 },
    ),
    { heading: "Basis values" },
    ...where(lowest.b, {
      label: results.length > 1 ? `B-basis value, ${lowest.title}` : "B-basis value",
      formula: ask("b_basis", literal(lowest.condition.name)),
      unit,
      headline: "bound",
    }),
    {
      table: [
        [
          "Condition",
          withUnit("B-basis", unit),
          withUnit("A-basis", unit),
          "Method",
          "n",
          withUnit("Mean", unit),
          "CV",
        ],
        ...results.map(row),
      ],
    },
    ...(verdict ? lotFormulas(allowables, verdict, ask) : []),
    ...lines,
  ];
}

/** The qualification is summed up in the lot's unit, so that the lot's cells are read as they stand. */
function lotFormulas(
  { choices, unit }: Allowables,
  { against, lot, limits, count }: LotVerdict,
  ask: Ask,
): Calculation {
  const references = lot?.measured.references();
  const converts = lot !== undefined && lot.toLotUnit !== 1;
  const lotUnit = converts ? lot.specimens.unit : unit;
  const summary = ["mean", "sd", "n"].map((output): Entry[] => [
    output,
    {
      formula: ask(output, literal(against.condition.name)) + (converts && output !== "n" ? "*{toLotUnit}" : ""),
      format: output === "n" ? "#,##0" : undefined,
    },
  ]);
  const line = (label: string, output: string, own = lotUnit) => ({
    label,
    formula: `=${call("BASIS.ACCEPT", "{qualification}", references?.data, literal(output), literal(choices.lotTest), "{alpha}", "{cv}", lot ? undefined : "{lotCount}")}`,
    unit: own,
  });
  return [
    { heading: "New lot" },
    percentLine("alpha", "Chance of failing a good lot", choices.alpha),
    ...where(!lot, { key: "lotCount", label: "Specimens to be tested", value: count }),
    ...where(converts, { key: "toLotUnit", label: `${lotUnit} per ${unit}`, value: lot?.toLotUnit ?? 1 }),
    ...where(lot, line("The lot's verdict", "verdict", ""), line("The lot's mean", "sample_mean")),
    line("Least mean", "mean_lower"),
    ...where(limits.meanUpper !== undefined, line("Greatest mean", "mean_upper")),
    ...where(lot && limits.minimum !== undefined, line("The lot's lowest value", "sample_minimum")),
    ...where(limits.minimum !== undefined, line("Least single value", "minimum_lower")),
    { key: "qualification", table: [["Qualification", against.title], ...summary] },
    ...(references?.lines ?? []),
  ];
}

/** Each B-basis value over a stress, which starts at the lowest of them. */
export function basisWhatIf({ results, unit }: Allowables): Calculation {
  const found = results.flatMap(({ title, b }) => (b === undefined ? [] : [{ title, b }]));
  if (!found.length) return [];
  return [
    { key: "stress", label: "Stress", value: roundDown(Math.min(...found.map(({ b }) => b)), 2), unit },
    ...found.slice(0, 9).map(({ title, b }) => ({
      label: results.length > 1 ? `Reserve factor, ${title}` : "Reserve factor",
      formula: `=${b}/{stress}`,
      format: "0.00",
    })),
  ];
}
