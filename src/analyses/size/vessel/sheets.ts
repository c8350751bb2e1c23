import { CHANCE } from "../../../sheets/number-format";
import type { Calculation, Entry } from "../../../sheets/calculation";
import { AT_SCALE } from "../../figures";
import { percentLine, where } from "../../lines";
import { boundLines } from "../bounds";
import { specimenLines, whatIfLines } from "../lines";
import type { SizeSettings } from "../settings";
import { strengthFormula, strengthLines } from "../strengths";
import type { VesselModel } from "./model";

const stress = (pressure: string, output: string) =>
  `VESSEL.STRESS(${pressure},{radius},{angle},{helical},{hoop},{hoopFraction},"${output}",{helicalFraction})`;

/** The columns of the table of layers, counted from 0. */
const [LENGTH, THICKNESS, VOLUME, STRESS, WEAKEST_LINK, MULTI_STEP, SCALE, RISK] = [1, 3, 4, 5, 6, 7, 8, 9];

/** The pressure at which either layer bursts, from the column of those at which each does alone. */
function burst(column: number): string {
  const [lower, higher] = [`MIN({layers.${column}})`, `MAX({layers.${column}})`];
  return `=${lower}/(1+(${lower}/${higher})^{strandShape})^(1/{strandShape})`;
}

export function vesselFormulas(vessel: VesselModel, settings: SizeSettings): Calculation {
  const { material, winding, tests, bounds, byWeakestLink } = vessel;
  const { unit } = material;
  const strand = specimenLines("strand", "Strand", settings.coupon);
  const service = settings.pressure;
  const when = service ? "in service" : "at burst";
  const pressure = service ? "{pressure}" : byWeakestLink ? "{weakestLink}" : "{multiStep}";
  const cell = (row: number, column: number) => `INDEX({layers.${column}},${row})`;
  const chosen = byWeakestLink ? WEAKEST_LINK : MULTI_STEP;

  return [
    { heading: "Wound vessel" },
    ...strengthLines("strand", "Strand", material, unit),
    ...strand.lines,
    { key: "radius", label: "Radius", value: winding.radius },
    { key: "length", label: "Cylinder length", value: vessel.length },
    { key: "angle", label: "Helical angle from the axis", value: winding.angle, unit: "degrees" },
    { key: "hoop", label: "Hoop thickness", value: winding.hoopThickness },
    { key: "helical", label: "Helical thickness", value: winding.helicalThickness },
    percentLine("hoopFraction", "Fiber fraction, hoop", winding.fiberFraction),
    percentLine("helicalFraction", "Fiber fraction, helical", winding.helicalFraction ?? winding.fiberFraction),
    percentLine("reliability", "Reliability", settings.reliability),
    ...where(bounds, percentLine("confidence", "Confidence, two-sided", settings.confidence)),
    ...where(service, { key: "pressure", label: "Pressure in service", value: service ?? 0, unit }),
    ...(tests ? strengthLines("tests", "Measured burst", tests, unit) : []),

    { heading: "Results" },
    { key: "weakestLink", label: "Burst pressure, weakest link", formula: burst(WEAKEST_LINK), unit },
    ...where(
      bounds,
      ...boundLines("Burst pressure, weakest link", material, {
        specimen: '"TENSION"',
        dimensions: strand.reference,
        stresses: `{layers.${STRESS}}`,
        sizes: `{layers.${VOLUME}}`,
      }),
    ),
    { key: "multiStep", label: "Burst pressure, multi-step", formula: burst(MULTI_STEP), unit },
    ...where(tests, { label: "Burst pressure, measured", formula: `=${strengthFormula("tests")}`, unit }),
    { label: "Layer that fails first", formula: `=IF(${cell(1, chosen)}<=${cell(2, chosen)},"hoop","helical")` },
    { label: `Hoop fiber stress ${when}`, formula: `=${stress(pressure, "hoop")}`, unit },
    { label: `Helical fiber stress ${when}`, formula: `=${stress(pressure, "helical")}`, unit },
    { label: "Stress ratio, helical over hoop", formula: `=${stress("1", "ratio")}` },
    ...where(service, {
      label: "Probability of bursting in service",
      formula: `=SUM({layers.${RISK}})-${cell(1, RISK)}*${cell(2, RISK)}`,
      format: CHANCE,
    }),
    { key: "hoopScale", label: "Scale of the hoop fibers", formula: `=${cell(1, SCALE)}`, unit },
    { label: "Strength translation", formula: "={hoopScale}/{strandScale}", format: "0.0%" },
    ...where(tests, {
      label: "Strength translation, measured",
      formula: `=${stress("{testsScale}", "hoop")}/{strandScale}`,
      format: "0.0%",
    }),

    { note: "Cylinder only. In published tests, this method predicted a scale 6% too high." },

    { heading: "Each layer alone, unrolled" },
    { key: "layers", table: layerTable(strand.reference, byWeakestLink, Boolean(service)) },
  ];
}

function layerTable(strand: string, byWeakestLink: boolean, inService: boolean): Entry[][] {
  const strength = (probability: string, model: string) =>
    `MULTISTEP.STRENGTH(${probability},{strandShape},{strandScale},${strand},{@${LENGTH}}:{@${THICKNESS}},"${model}")`;
  const sharing = byWeakestLink
    ? `1,{strandShape},{strandScale},{@${VOLUME}}/({strand0}*{strand1}*{strand2})`
    : `MAX(1,ROUND({@${THICKNESS}}/{strand2},0)),{strandShape},{strandScale},{@1}*{@2}/({strand0}*{strand1})`;
  const row = (name: string, ...dimensions: string[]): Entry[] => [
    name,
    ...[
      ...dimensions,
      "{@1}*{@2}*{@3}",
      stress("1", name),
      `${strength("1-{reliability}", "WEAKEST-LINK")}/{@${STRESS}}`,
      `${strength("1-{reliability}", "VESSEL")}/{@${STRESS}}`,
      strength("1-EXP(-1)", byWeakestLink ? "WEAKEST-LINK" : "VESSEL"),
      ...(inService ? [`MULTISTEP.PF({pressure}*{@${STRESS}},${sharing})`] : []),
    ].map((formula) => ({ formula: `=${formula}` })),
  ];
  const cosine = "COS({angle}*PI()/180)";
  return [
    [
      ...["Layer", "Length", "Width", "Thickness", "Volume", "Stress per pressure"],
      ...["Burst, weakest link", "Burst, multi-step", "Fiber scale", ...(inService ? ["Risk in service"] : [])],
    ],
    row("hoop", "2*PI()*{radius}", "{length}", "{hoop}"),
    row("helical", `{length}/${cosine}`, `2*PI()*{radius}*${cosine}`, "{helical}"),
  ];
}

export function vesselWhatIf(
  { material: { shape, unit }, weakestLink }: VesselModel,
  { reliability, pressure }: SizeSettings,
): Calculation {
  return whatIfLines({
    load: ["Pressure", pressure ?? weakestLink(1 - reliability)],
    size: ["Wall thickness, times the present", 1],
    // A thicker wall lowers the stress in proportion, and raises the volume at risk.
    power: "1-1/{shape}",
    design: "Burst pressure, weakest link",
    scale: ["Scale of the present burst pressure", weakestLink(AT_SCALE)],
    shape,
    reliability,
    unit,
  });
}
