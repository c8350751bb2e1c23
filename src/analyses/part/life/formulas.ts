import type { Side } from "../../../core/fitting/options";
import { capitalize } from "../../../core/format";
import { strengthShape } from "../../../core/life/likelihood";
import { HELD } from "../../../core/life/waveforms";
import type { Figure } from "../../../finding/figure";
import type { Calculation } from "../../../sheets/calculation";
import { call, literal } from "../../../sheets/formulas";
import { CHANCE } from "../../../sheets/number-format";
import { factor } from "../../../units/units";
import { AT_SCALE } from "../../figures";
import { chanceFormula, knownExponent } from "../../life/formulas";
import { testReferences } from "../../life/references";
import { ESTIMATE_ONLY, where } from "../../lines";
import { formulaTerms } from "../formulas";
import type { LiveForecast } from "../prediction";
import type { Loaded } from "./loaded";

/** Formula text for the calls of a part's life. Undefined where its stresses are not in the sheet. */
export function lifeCalls({ part, tests, service }: Loaded) {
  const { stresses, sizes, specimen, dimensions, criterion, poisson, flaws, shetty, confidence } = formulaTerms(part);
  if (!stresses) return undefined;
  const references = testReferences(tests);
  const given = [references.tests, specimen, dimensions, stresses, sizes];
  const cycle = service.cycle === HELD ? [undefined, undefined] : ["{waveform}", "{ratio}"];
  const rest = (side: Side) => [
    flaws,
    side === "estimate" ? undefined : confidence,
    shetty,
    ...cycle,
    knownExponent(tests).exponent,
  ];
  return {
    references,
    probability: (time: string, load: string, side: Side) =>
      call("LIFE.PF", ...given, time, literal(side), criterion, poisson, load, ...rest(side)),
    load: (time: string, probability: string, side: Side) =>
      call("LIFE.LOAD", ...given, time, probability, literal(side), criterion, poisson, ...rest(side)),
    time: (probability: string, load: string, side: Side) =>
      call("LIFE.TIME", ...given, probability, literal(side), criterion, poisson, load, ...rest(side)),
  };
}

/** The life as it was given, in lines, with formula text for it in `unit`. */
function lifeLines({ service: { life } }: Loaded): { lines: Calculation; amount: string; unit: string } {
  if ("unit" in life) {
    return {
      lines: [{ key: "life", label: "Service life", value: life.amount, unit: life.unit }],
      amount: "{life}",
      unit: life.unit,
    };
  }
  const lines = [
    { key: "cycles", label: "Cycles in service", value: life.cycles },
    { key: "frequency", label: "Their frequency", value: life.hertz, unit: "Hz" },
  ];
  return { lines, amount: "{cycles}/{frequency}", unit: "s" };
}

/** `lasting` is how long the part meets its target at the working load. */
export function liveLife(loaded: Loaded, proofLines: Calculation, lasting?: Figure): LiveForecast | undefined {
  const calls = lifeCalls(loaded);
  if (!calls) return undefined;
  const { tests, service } = loaded;
  const { lines, amount, unit } = lifeLines(loaded);
  const toTime = factor(unit, tests.timeUnit);
  const life = ({ label, unit: to = tests.timeUnit }: Figure, suffix: string, side: Side) => {
    const time = calls.time("{probability}", formulaTerms(loaded.part).factorAt("{load}"), side);
    const per = factor(to === "cycles" ? "s" : to, tests.timeUnit);
    const formula = `=${time}${per === 1 ? "" : `/${per}`}${to === "cycles" ? "*{frequency}" : ""}`;
    return { label: `${label}, ${suffix}`, formula, unit: to };
  };
  return {
    lines: [
      { heading: "Service" },
      ...lines,
      ...where(toTime !== 1, {
        key: "toTime",
        label: `1 ${unit.replace(/(..)s$/, "$1")} in ${tests.timeUnit}`,
        value: toTime,
      }),
      {
        key: "time",
        label: "Time under load",
        formula: `=${amount}${toTime === 1 ? "" : "*{toTime}"}`,
        unit: tests.timeUnit,
      },
      ...where(
        service.cycle !== HELD,
        { key: "waveform", label: "Waveform", value: service.cycle.waveform },
        { key: "ratio", label: "Least load over greatest", value: service.cycle.ratio },
      ),
      ...knownExponent(tests).lines,
      ...(lasting && Number.isFinite(lasting.lower) ? [life(lasting, "at least", "lower")] : []),
      ...(lasting && Number.isFinite(lasting.value) ? [life(lasting, "estimate", "estimate")] : []),
      ...proofLines,
      ...calls.references.lines,
    ],
    probability: (load, side) => calls.probability("{time}", load, side),
    factor: (probability, side) => calls.load("{time}", probability, side),
    bounded: true,
  };
}

/** The part follows the coupons' own law, with constants that are found from two of its loads. */
export function serviceWhatIf(loaded: Loaded): Calculation {
  const { part, tests, service, life } = loaded;
  const { noun, unit, working, perFactor } = part.loads;
  const { exponent, growth, hasInert } = tests.fit;
  const given = lifeLines(loaded);
  const time = service.time * factor(tests.timeUnit, given.unit);
  const lasting = perFactor * life.load(service.time, AT_SCALE);
  const inertTime = hasInert
    ? time / Math.expm1((exponent - 2) * Math.log((perFactor * life.load(0, AT_SCALE)) / lasting))
    : 0;
  const law = {
    exponent,
    shape: strengthShape(growth),
    strength: lasting * (time + inertTime) ** (1 / exponent),
    constant: inertTime * lasting ** 2,
  };
  return [
    { key: "load", label: capitalize(noun), value: working, unit },
    ...given.lines,
    {
      key: "chance",
      label: "Chance of failure, estimate",
      formula: chanceFormula(law, "{load}", given.amount),
      format: CHANCE,
    },
    ESTIMATE_ONLY,
  ];
}
