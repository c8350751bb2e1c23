// A thermal study as live formulas. Inputs keep the units of the form, and labeled factors bring them to mm and MPa.
import { usesShetty } from "../../core/multiaxial/criteria";
import { SPECIMENS } from "../../core/specimens/specimens";
import { BODIES } from "../../core/thermal/bodies";
import type { Calculation, Line } from "../../sheets/calculation";
import { call, literal } from "../../sheets/formulas";
import { CHANCE } from "../../sheets/number-format";
import { factor } from "../../units/units";
import { CHANCE_IN_SERVICE, limitLines } from "../limit";
import { confidenceLine, dimensionLines, factorLine, percentLine, TWO_SIDED, where } from "../lines";
import { parameterLines } from "../material/formulas";
import { type Input, type InputName, INPUTS, type ThermalChoices } from "./choices";
import type { BodyStrength } from "./strength";

type Strength = Pick<BodyStrength, "material" | "poisson" | "toStress" | "toLength">;

const RELIABILITIES = [0.5, 0.9, 0.99, 0.999, 0.9999];

function inputs(choices: ThermalChoices, ...keys: InputName[]): Line[] {
  return keys.flatMap((key) => {
    const { label, unit }: Input = INPUTS[key];
    const value = choices[key];
    return value === undefined ? [] : [{ key, label, value, unit }];
  });
}

const shettyOf = ({ criterion, shetty }: ThermalChoices) => (usesShetty(criterion) && shetty ? "{shetty}" : undefined);

const modulusOf = ({ modulusUnit }: ThermalChoices) => (modulusUnit === "MPa" ? "{modulus}" : "{modulus}*{toModulus}");

const elasticOf = (modulus: string) => [modulus, "{poisson}", "{expansion}/1000000"];

function couponOf({ material: { coupon, lengthUnit }, toLength }: Strength) {
  if (!coupon) return undefined;
  const converted = toLength !== 1 && { by: "*{toLength}", unit: "mm" };
  const { dimensions } = SPECIMENS[coupon.specimen];
  const lines = dimensionLines("coupon", dimensions, coupon.dimensions, {
    owner: "Coupon",
    unit: lengthUnit,
    converted,
  });
  return { ...lines, specimen: literal(coupon.specimen) };
}

/** Everything that does not depend on the body. It ends in the key `unitScale`. */
export function materialLines(choices: ThermalChoices, strength: Strength): Calculation {
  const { criterion, shetty = 0, modulus = 0, modulusUnit } = choices;
  const { material, toStress, toLength } = strength;
  const coupon = couponOf(strength);
  const options = [literal("VOLUME"), "{criterion}", "{poisson}", shettyOf(choices)];
  const effective = coupon && call("SIZE.EFFECTIVE", coupon.specimen, coupon.reference, "{shape}", ...options);
  const [scale, volume] = [
    toStress === 1 ? "{scale}" : "{scale}*{toStress}",
    coupon ? "{effective}" : toLength === 1 ? "1" : "{toLength}^3",
  ];
  return [
    { heading: "Material" },
    { key: "modulus", label: "Young's modulus", value: modulus, unit: modulusUnit },
    ...factorLine("toModulus", factor(modulusUnit, "MPa"), "MPa", modulusUnit),
    { key: "poisson", label: "Poisson's ratio", value: strength.poisson },
    ...inputs(choices, "expansion"),
    { key: "criterion", label: "Failure criterion", value: criterion },
    ...where(shettyOf(choices), { key: "shetty", label: "Shetty's constant", value: shetty }),
    ...parameterLines(material),
    ...factorLine("toStress", toStress, "MPa", material.stressUnit),
    ...factorLine("toLength", toLength, "mm", material.lengthUnit),
    ...(coupon?.lines ?? []),
    ...where(coupon, {
      key: "effective",
      label: "Effective volume of a coupon",
      formula: `=${effective}`,
      unit: "mm³",
    }),
    {
      key: "unitScale",
      label: "Characteristic strength of 1 mm³",
      formula: `=SIZE.SCALE(${scale},{shape},${volume},1)`,
      unit: "MPa",
    },
  ];
}

/** The body and its results. `id` starts their keys, so that one sheet can hold both a tube and a rod. */
export function bodyLines(
  choices: ThermalChoices,
  id: string,
  tested?: { strength: Strength; bounded: boolean },
): Calculation {
  const { body, sign, heatTransfer, reliability = 0, deltaT, lengthUnit } = choices;
  const { label, senses, transient, dimensions } = BODIES[body];
  const toMillimeters = factor(lengthUnit, "mm");
  const sizes = dimensionLines(
    id,
    dimensions,
    dimensions.map((name) => choices.dimensions[name]),
    {
      unit: lengthUnit,
      converted: toMillimeters !== 1 && { by: `*{${id}ToLength}`, unit: "mm" },
    },
  );
  const biot = transient && heatTransfer ? `{${id}Biot}` : undefined;
  const model = ["{criterion}", undefined, biot, shettyOf(choices)];
  const given = [...elasticOf(modulusOf(choices)), "{shape}", "{unitScale}", ...model];
  const [minus, direction] = sign < 0 ? ["-", literal("NEGATIVE")] : [""];
  const limit = (survival: string, material = given, ...tests: (string | undefined)[]) =>
    minus + call("THERMAL.LIMIT", literal(body), sizes.reference, `1-${survival}`, ...material, direction, ...tests);
  const chance = (material = given, ...tests: (string | undefined)[]) =>
    `=${call("THERMAL.PF", literal(body), sizes.reference, `${minus}{${id}DeltaT}`, ...material, ...tests)}`;
  const bounded = tested?.bounded ? testedArguments(choices, tested.strength, model) : undefined;

  return [
    { heading: label },
    { note: `${senses[sign > 0 ? 0 : 1]}.` },
    ...factorLine(`${id}ToLength`, toMillimeters, "mm", lengthUnit),
    ...sizes.lines,
    ...where(biot, ...inputs(choices, "heatTransfer", "conductivity"), {
      key: `${id}Biot`,
      label: "Biot number",
      formula: `={heatTransfer}*${sizes.cell(0)}/1000/{conductivity}`,
    }),
    percentLine(`${id}Reliability`, "Reliability", reliability),
    ...where(bounded, confidenceLine(choices.confidence)),
    ...where(deltaT, { key: `${id}DeltaT`, label: INPUTS.deltaT.label, value: deltaT ?? 0, unit: "°C" }),
    ...limitLines(
      "difference",
      "°C",
      limit(`{${id}Reliability}`),
      bounded && limit(`{${id}Reliability}`, bounded.material, ...bounded.tests("lower")),
      `${id}Limit`,
    ),
    ...(deltaT && bounded
      ? [
          {
            label: `${CHANCE_IN_SERVICE}, at most`,
            formula: chance(bounded.material, ...bounded.tests("upper")),
            format: CHANCE,
          },
        ]
      : []),
    ...where(deltaT, { label: `${CHANCE_IN_SERVICE}, estimate`, formula: chance(), format: CHANCE }),
    {
      table: [
        ["Reliability", "Estimated limit (°C)"],
        ...RELIABILITIES.map((each) => [each, { formula: `=${limit("{@0}")}` }]),
      ],
    },
  ];
}

/** The arguments that give a bound. The strengths stay as they are in the sheet, so the modulus takes their unit. */
function testedArguments(choices: ThermalChoices, strength: Strength, model: (string | undefined)[]) {
  const { data, censored } = strength.material.tests?.references ?? {};
  const coupon = couponOf(strength);
  const modulus = modulusOf(choices) + (strength.toStress === 1 ? "" : "/{toStress}");
  return {
    material: [...elasticOf(modulus), "0", "0", ...model],
    tests: (side: string) => [data, coupon?.specimen, coupon?.reference, literal(side), TWO_SIDED, censored],
  };
}

/** Hasselman's unstable range, at the difference that the pane shows for the body `id`. */
export function crackLines(choices: ThermalChoices, id: string): Calculation {
  const drop = choices.deltaT ? `{${id}DeltaT}` : `{${id}Limit}`;
  const solid = [...elasticOf(modulusOf(choices)), "{fractureEnergy}/1000", "{crackDensity}"];
  const end = (output: string) => ({
    label: `Radius of the ${output} unstable crack`,
    formula: `=1000*${call("THERMAL.CRACKS", drop, ...solid, literal(output))}`,
    unit: "µm",
  });
  return [
    { heading: "If held on all sides and cooled (Hasselman)" },
    { note: `At the ${choices.deltaT ? "difference in service" : "estimated limit"} just above.` },
    ...inputs(choices, "fractureEnergy", "crackDensity"),
    end("shortest"),
    end("longest"),
  ];
}
