import { BLOCK_DIMENSIONS } from "../../../core/bundles/structure";
import type { Calculation, Entry } from "../../../sheets/calculation";
import { CHANCE } from "../../../sheets/number-format";
import { AT_SCALE } from "../../figures";
import { CHANCE_IN_SERVICE, limitLines } from "../../limit";
import { confidenceLine, dimensionLines, percentLine, where } from "../../lines";
import { parameterLines } from "../../material/formulas";
import { multiStepFormula, weakestLinkFormulas } from "../bounds";
import { whatIfLines } from "../lines";
import { strengthFormula } from "../strengths";
import type { VesselModel } from "./model";

/** The columns of the table of layers, counted from 0. */
const [LENGTH, THICKNESS, VOLUME, STRESS, WEAKEST_LINK, MULTI_STEP, SCALE, RISK] = [1, 3, 4, 5, 6, 7, 8, 9];

const DIMENSIONS = ["radius", "cylinder length", "hoop thickness", "helical thickness"];

/** The pressure at which either layer bursts, from the column of those at which each does alone. */
function burst(column: number): string {
  const [lower, higher] = [`MIN({layers.${column}})`, `MAX({layers.${column}})`];
  return `=${lower}/(1+(${lower}/${higher})^{shape})^(1/{shape})`;
}

const cell = (row: number, column: number) => `INDEX({layers.${column}},${row})`;

export function vesselFormulas(vessel: VesselModel): Calculation {
  const { choices, material, winding, tests, bounds, byWeakestLink, unit } = vessel;
  const { stressUnit, lengthUnit } = material;
  const strand = dimensionLines("strand", BLOCK_DIMENSIONS, vessel.strand, { owner: "Strand", unit: lengthUnit });
  const sizes = [choices.radius, choices.cylinderLength, choices.hoopThickness, choices.helicalThickness];
  const wall = dimensionLines("wall", DIMENSIONS, sizes, {
    unit: choices.lengthUnit,
    converted: vessel.toLength !== 1 && { by: "*{toLength}", unit: lengthUnit },
  });
  const service = choices.pressure;
  const [when, pressure] = service ? ["in service", "{pressure}"] : ["at burst", "{limit}"];
  const chosen = byWeakestLink ? WEAKEST_LINK : MULTI_STEP;
  const cautious = weakestLinkFormulas(material, {
    specimen: '"TENSION"',
    dimensions: strand.reference,
    stresses: `{layers.${STRESS}}`,
    sizes: `{layers.${VOLUME}}`,
  });

  return [
    { heading: "Inputs" },
    percentLine("reliability", "Reliability", vessel.reliability),
    ...where(bounds, confidenceLine(choices.confidence)),
    ...where(service, { key: "pressure", label: "Service pressure", value: service ?? 0, unit }),
    ...vessel.factorLines,
    ...wall.lines,
    { key: "angle", label: "Helical angle from the axis", value: winding.angle, unit: "degrees" },
    percentLine("hoopFraction", "Fiber fraction, hoop", winding.fiberFraction),
    percentLine("helicalFraction", "Fiber fraction, helical", winding.helicalFraction ?? winding.fiberFraction),
    ...strand.lines,
    ...parameterLines(material),
    ...(tests?.lines ?? []),

    { heading: "Results" },
    ...limitLines(
      "pressure",
      unit,
      byWeakestLink ? "{weakestLink}" : "{multiStep}",
      bounds && (byWeakestLink ? cautious.limit : burst(RISK + (service ? 1 : 0)).slice(1)),
    ),
    ...where(service && bounds && byWeakestLink, {
      label: `${CHANCE_IN_SERVICE}, at most`,
      formula: `=${cautious.chance("{pressure}")}`,
      format: CHANCE,
    }),
    ...where(service, {
      label: `${CHANCE_IN_SERVICE}, estimate`,
      formula: `=SUM({layers.${RISK}})-${cell(1, RISK)}*${cell(2, RISK)}`,
      format: CHANCE,
    }),
    ...where(tests, {
      label: "Measured pressure at the reliability",
      formula: `=${strengthFormula("{testsShape}", "{testsScale}")}`,
      unit,
    }),
    { key: "weakestLink", label: "Pressure by weakest link", formula: burst(WEAKEST_LINK), unit },
    { key: "multiStep", label: "Pressure by multi-step", formula: burst(MULTI_STEP), unit },
    { label: "Layer that fails first", formula: `=IF(${cell(1, chosen)}<=${cell(2, chosen)},"hoop","helical")` },
    { label: `Hoop fiber stress ${when}`, formula: `=${pressure}*${cell(1, STRESS)}`, unit: stressUnit },
    { label: `Helical fiber stress ${when}`, formula: `=${pressure}*${cell(2, STRESS)}`, unit: stressUnit },
    { label: "Stress ratio, helical over hoop", formula: `=${cell(2, STRESS)}/${cell(1, STRESS)}` },
    {
      key: "hoopScale",
      label: "Characteristic strength of the hoop fibers",
      formula: `=${cell(1, SCALE)}`,
      unit: stressUnit,
    },
    { label: "Strength translation", formula: "={hoopScale}/{scale}", format: "0.0%" },
    ...where(tests, {
      label: "Strength translation, measured",
      formula: `={testsScale}*${cell(1, STRESS)}/{scale}`,
      format: "0.0%",
    }),

    { heading: "Each layer alone, unrolled" },
    { key: "layers", table: layerTable(vessel, strand.reference, wall.cell) },
    ...(tests?.listing ?? []),
  ];
}

function layerTable(
  { byWeakestLink, choices, toStress, material, bounds }: VesselModel,
  strand: string,
  wall: (i: number) => string,
): Entry[][] {
  const [radius, length, hoop, helical] = DIMENSIONS.map((_, i) => wall(i));
  const inService = choices.pressure !== undefined;
  const bounded = bounds && !byWeakestLink;
  const lowest = multiStepFormula(material, strand, `{@${LENGTH}}:{@${THICKNESS}}`, "VESSEL");
  const stress = (layer: string) =>
    `VESSEL.STRESS(${toStress === 1 ? 1 : "{toStress}"},${radius},{angle},${helical},${hoop},{hoopFraction},"${layer}",{helicalFraction})`;
  const strength = (probability: string, model: string) =>
    `MULTISTEP.STRENGTH(${probability},{shape},{scale},${strand},{@${LENGTH}}:{@${THICKNESS}},"${model}")`;
  const sharing = byWeakestLink
    ? `1,{shape},{scale},{@${VOLUME}}/({strand0}*{strand1}*{strand2})`
    : `MAX(1,ROUND({@${THICKNESS}}/{strand2},0)),{shape},{scale},{@1}*{@2}/({strand0}*{strand1})`;
  const row = (name: string, ...dimensions: string[]): Entry[] => [
    name,
    ...[
      ...dimensions,
      "{@1}*{@2}*{@3}",
      stress(name),
      `${strength("1-{reliability}", "WEAKEST-LINK")}/{@${STRESS}}`,
      `${strength("1-{reliability}", "VESSEL")}/{@${STRESS}}`,
      strength("1-EXP(-1)", byWeakestLink ? "WEAKEST-LINK" : "VESSEL"),
      ...(inService ? [`MULTISTEP.PF({pressure}*{@${STRESS}},${sharing})`] : []),
      ...(bounded ? [`${lowest}/{@${STRESS}}`] : []),
    ].map((formula) => ({ formula: `=${formula}` })),
  ];
  const cosine = "COS({angle}*PI()/180)";
  return [
    [
      ...["Layer", "Length", "Width", "Thickness", "Volume", "Stress per pressure"],
      ...["Burst, weakest link", "Burst, multi-step", "Fiber strength", ...(inService ? ["Chance in service"] : [])],
      ...(bounded ? ["Burst, multi-step, lower bound"] : []),
    ],
    row("hoop", `2*PI()*${radius}`, length, hoop),
    row("helical", `${length}/${cosine}`, `2*PI()*${radius}*${cosine}`, helical),
  ];
}

export const vesselWhatIf = ({ material, weakestLink, reliability, choices, unit }: VesselModel): Calculation =>
  whatIfLines({
    load: ["Pressure", choices.pressure ?? weakestLink(1 - reliability)],
    size: ["Wall thickness, times the present", 1],
    // A thicker wall lowers the stress in proportion, and raises the volume at risk.
    power: "1-1/{shape}",
    noun: "pressure",
    scale: ["Characteristic pressure of the present vessel", weakestLink(AT_SCALE)],
    shape: material.shape,
    reliability,
    unit,
  });
