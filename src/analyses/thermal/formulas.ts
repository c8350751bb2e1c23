// The analysis as live formulas. Inputs keep the units of the form, and the formulas convert them to mm and MPa.
import { usesShetty } from "../../core/multiaxial/criteria";
import { SPECIMENS } from "../../core/specimens/specimens";
import { BODIES } from "../../core/thermal/bodies";
import { CHANCE } from "../../sheets/number-format";
import type { Calculation, Line } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { fitFormula, type FitSample } from "../coupons";
import { dimensionLines } from "../lines";
import { type Input, type InputName, INPUTS, type ThermalSettings } from "./settings";
import { megapascalsPer } from "./strength";

const ELASTIC = ["{modulus}*1000", "{poisson}", "{expansion}/1000000"];
const MILLIMETERS = { unit: "mm" };
const RELIABILITIES = [0.5, 0.9, 0.99, 0.999, 0.9999];

function inputs(settings: ThermalSettings, ...keys: InputName[]): Line[] {
  return keys.flatMap((key) => {
    const { label, unit }: Input = INPUTS[key];
    const value = settings[key];
    return value === undefined ? [] : [{ key, label, value, unit }];
  });
}

const shettyOf = ({ criterion, shetty }: ThermalSettings) => (usesShetty(criterion) && shetty ? "{shetty}" : undefined);

/** Everything that does not depend on the body. It ends in the key `unitScale`. */
export function materialLines(settings: ThermalSettings, sample?: FitSample): Calculation {
  const { strength, coupon, criterion, shetty = 0 } = settings;
  const { specimen } = coupon;
  const common: Calculation = [
    { heading: "Material" },
    ...inputs(settings, "modulus", "poisson", "expansion"),
    { key: "criterion", label: "Failure criterion", value: criterion },
    ...(shettyOf(settings) ? [{ key: "shetty", label: "Shetty's constant", value: shetty }] : []),
  ];
  if (strength === "unit") return [...common, ...inputs(settings, "shape", "unitScale")];

  const { lines, reference: range } = dimensionLines(
    "coupon",
    SPECIMENS[specimen].dimensions,
    coupon.dimensions,
    MILLIMETERS,
  );
  const options = [literal("VOLUME"), "{criterion}", "{poisson}", shettyOf(settings)];
  const effective = call("SIZE.EFFECTIVE", literal(specimen), range, "{shape}", ...options);
  return [
    ...common,
    { heading: `Coupons: ${SPECIMENS[specimen].label.toLowerCase()}` },
    ...lines,
    ...(strength === "fit" && sample ? fitLines(sample) : inputs(settings, "shape", "couponScale")),
    { key: "effective", label: "Effective volume of a coupon", formula: `=${effective}`, unit: "mm³", format: "0.000" },
    {
      key: "unitScale",
      label: INPUTS.unitScale.label,
      formula: "=SIZE.SCALE({couponScale},{shape},{effective},1)",
      unit: "MPa",
      format: "0.0",
    },
  ];
}

function fitLines({ coupons: { references }, unit }: FitSample): Line[] {
  const fitted = (output: string) => `=${fitFormula(references, output)}`;
  const factor = megapascalsPer(unit);
  const scale = fitted("scale") + (factor === 1 ? "" : `*${literal(factor)}`);
  return [
    { key: "shape", label: INPUTS.shape.label, formula: fitted("shape"), format: "0.00" },
    { key: "couponScale", label: INPUTS.couponScale.label, formula: scale, unit: "MPa", format: "0.0" },
    { note: "The results below are best estimates. The pane also gives their confidence bounds." },
  ];
}

/** The body and its results. `id` starts their keys, so that one sheet can hold both a tube and a rod. */
export function bodyLines(settings: ThermalSettings, id: string): Calculation {
  const { body, sign, heatTransfer, reliability, deltaT } = settings;
  const { label, senses, transient, dimensions } = BODIES[body];
  const { lines, reference: range } = dimensionLines(
    id,
    dimensions,
    dimensions.map((name) => settings.dimensions[name]),
    MILLIMETERS,
  );
  const biot = transient && heatTransfer ? `{${id}Biot}` : undefined;
  const rest = [...ELASTIC, "{shape}", "{unitScale}", "{criterion}", undefined, biot, shettyOf(settings)];
  const minus = sign < 0 ? "-" : "";
  const limit = (survival: string) =>
    `=${minus}${call("THERMAL.LIMIT", literal(body), range, `1-${survival}`, ...rest, minus ? literal("NEGATIVE") : undefined)}`;
  const probability = `=${call("THERMAL.PF", literal(body), range, `${minus}{${id}DeltaT}`, ...rest)}`;

  const bath: Calculation = [
    ...inputs(settings, "heatTransfer", "conductivity"),
    {
      key: `${id}Biot`,
      label: "Biot number",
      formula: `={heatTransfer}*{${id}0}/1000/{conductivity}`,
      format: "0.000",
    },
  ];
  const service: Calculation = [
    { key: `${id}DeltaT`, label: INPUTS.deltaT.label, value: deltaT ?? 0, unit: "°C" },
    { label: "Failure probability in service", formula: probability, format: CHANCE },
  ];
  return [
    { heading: label },
    { note: `${senses[sign > 0 ? 0 : 1]}.` },
    ...lines,
    ...(biot ? bath : []),
    { key: `${id}Reliability`, label: "Reliability", value: reliability, format: "0.0#####%" },
    {
      key: `${id}Limit`,
      label: "Allowable difference",
      formula: limit(`{${id}Reliability}`),
      unit: "°C",
      format: "0.0",
    },
    ...(deltaT ? service : []),
    {
      table: [
        ["Reliability", "Allowable (°C)"],
        ...RELIABILITIES.map((each) => [each, { formula: limit("{@0}"), format: "0.0" }]),
      ],
    },
  ];
}

/** Hasselman's unstable range, at the difference that the view shows for the body `id`. */
export function crackLines(settings: ThermalSettings, id: string): Calculation {
  const drop = settings.deltaT ? `{${id}DeltaT}` : `{${id}Limit}`;
  const end = (output: string) => ({
    label: `Radius of the ${output} unstable crack`,
    formula: `=1000*${call("THERMAL.CRACKS", drop, ...ELASTIC, "{fractureEnergy}/1000", "{crackDensity}", literal(output))}`,
    unit: "µm",
    format: "0.0",
  });
  return [
    { heading: "If held on all sides and cooled (Hasselman)" },
    { note: `At the ${settings.deltaT ? "difference in service" : "allowable difference"} just above.` },
    ...inputs(settings, "fractureEnergy", "crackDensity"),
    end("shortest"),
    end("longest"),
  ];
}
