// A proof test of a part: which overload assures its life, how many parts that breaks, and the risk that is left.
import { type Chart, type Layer, withUnit } from "../../../charts/chart";
import { caution } from "../../../core/caution";
import { levelOf } from "../../../core/fitting/options";
import { formatChance, formatNumber } from "../../../core/format";
import { fitGrowth, type GrowthFit, materialConstants } from "../../../core/life/fit";
import { type ProofTest, proofTest } from "../../../core/life/proof";
import { timeShare } from "../../../core/life/waveforms";
import { linearGrid } from "../../../core/numeric/grids";
import type { Figure, FindingCaution, Input, Table } from "../../../finding/finding";
import type { Calculation } from "../../../sheets/calculation";
import { convert } from "../../../units/units";
import { orMissing } from "../../figures";
import { formatDuration } from "../../life/duration";
import { Missing } from "../../needs";
import { upperLimit } from "../../wording";
import type { Loaded } from "./loaded";
import { LABELS, proofLines, UNLOAD_FIELD } from "./proof-formulas";

export interface ProofResults {
  figures: Figure[];
  remarks: string[];
  charts: Chart[];
  tables: Table[];
  cautions: FindingCaution[];
  inputs: Input[];
  lines: Calculation;
}

const NONE: ProofResults = { figures: [], remarks: [], charts: [], tables: [], cautions: [], inputs: [], lines: [] };

/** The test under the constants of a fit, with the working load as the service load. */
function testOf({ part, choices, piece, tests }: Loaded, fit: GrowthFit): ProofTest {
  const { scale, constant } = materialConstants(fit, piece, part.model);
  const load = part.loads.working / part.loads.perFactor;
  const inTests = (seconds = 0) => convert(seconds, "s", tests.timeUnit);
  return proofTest(
    part.table.field,
    part.model,
    { shape: fit.growth.shape, scale: scale / load, exponent: fit.exponent, constant: constant / load ** 2 },
    { hold: inTests(choices.proofHold), unload: inTests(choices.proofUnload) },
  );
}

/** Why there can be no results. */
function obstacle({ tests, service }: Loaded): string | undefined {
  if (!tests.fit.hasInert) {
    return `A proof test cannot be judged without inert strengths. Add rows with the rate "inert" to ${tests.input.name}.`;
  }
  if (service.cycle.ratio >= 0) return undefined;
  return "A proof test in one direction does not test the flaws that a reversed load opens, so none is judged.";
}

export function proofResults(loaded: Loaded): ProofResults {
  const { part, choices, tests, service } = loaded;
  if (!choices.proofTest) return NONE;
  const reason = obstacle(loaded);
  if (reason) {
    const remedies = [{ label: "No proof test", choices: { proofTest: false } }];
    return { ...NONE, cautions: [{ ...caution("no-proof", "serious", reason), remedies }] };
  }
  if (!part.loads.design) throw new Missing(["the design load, which the proof test is to assure"]);
  const timeFor = ({ exponent }: GrowthFit) => service.time * timeShare(service.cycle, exponent);
  const [test, time] = [testOf(loaded, tests.fit), timeFor(tests.fit)];
  const needed = test.proofNeeded(time);
  const cautious = orMissing(() => {
    const fit = fitGrowth(tests.tests, tests.fit.exponentBound(levelOf("lower", choices.confidence)));
    return testOf(loaded, fit).proofNeeded(timeFor(fit));
  });
  const proof = choices.proofFactor ?? needed;
  const [lost, left] = [test.lost(proof), test.probability(time, proof)];
  const { working, describe } = part.loads;
  const assured = test.assuredLife(proof) * (service.time / time);
  const outcome =
    left === 0
      ? `no survivor fails in ${service.life.text}`
      : `a survivor fails in ${service.life.text} with a chance of ${formatChance(left, "up")}` +
        (assured > 0 ? `, and none before ${formatDuration(assured, tests.timeUnit, "down")}` : "");
  const proofLoad = describe({ label: "", value: proof * working, unit: part.loads.unit, kind: "upper-limit" });
  const least = test.leastProof(time);
  const factors = linearGrid(1, 1.15 * Math.max(Math.min(needed, 2 * least), choices.proofFactor ?? 1), 40);

  return {
    figures: [
      { label: LABELS.needed, value: needed, kind: "upper-limit" },
      ...(cautious ? [{ label: LABELS.cautious, value: cautious, kind: "upper-limit" as const }] : []),
      { label: LABELS.lost, value: lost, kind: "probability" },
      ...(choices.proofFactor ? [{ label: LABELS.left, value: left || "none", kind: "probability" as const }] : []),
    ],
    remarks: [
      `By estimate, a proof test at ${proofLoad} (a factor of ${upperLimit(proof)}) breaks ` +
        `${formatChance(lost, "up").replace(/%$/, "% of")} parts, and ${outcome}. ` +
        "The verdict is for parts that were not proof tested.",
    ],
    charts: [tradeChart(loaded, test, time, factors, needed)],
    tables: [
      {
        title: "Proof loads compared, by estimate",
        header: ["Factor", withUnit("Proof load", part.loads.unit), "Broken in the test", "Survivors that fail"],
        kinds: [undefined, undefined, "probability", "probability"],
        rows: [...new Set([4, 11, 18, 25, 32, 39].map((i) => Number(factors[i].toPrecision(3))))].map((at) => [
          ...[at, at * working],
          ...[test.lost(at), test.probability(time, at) || "none"],
        ]),
      },
    ],
    cautions: proofCautions(loaded, test, proof, choices.proofFactor ?? least),
    inputs: [
      ...(choices.proofFactor ? [{ label: "Proof factor", value: proof }] : []),
      { label: "Proof load held for", value: choices.proofHold ?? 0, unit: "s" },
      { label: UNLOAD_FIELD, value: choices.proofUnload ?? 0, unit: "s" },
    ],
    lines: proofLines(loaded),
  };
}

/** Slow unloading can make the needed factor absurd, so the advice is for the one that is `wanted`. */
function proofCautions({ tests }: Loaded, test: ProofTest, proof: number, wanted: number): FindingCaution[] {
  const quick = formatNumber(convert(test.longestUnloading(wanted), tests.timeUnit, "s"), 2);
  const exact =
    "The proof test's figures take the fitted constants as exact, and have no confidence bounds. The proof load must " +
    "stress the part as the service load does.";
  return [
    ...test.cautions(proof).map((one) => ({
      ...one,
      text: `${one.text} At a factor of ${formatNumber(wanted, 3)}, unloading must take under about ${quick} s.`,
      remedies: [{ label: "Change the unloading", field: UNLOAD_FIELD }],
    })),
    caution("proof-estimates", "minor", exact),
  ];
}

function tradeChart(
  { choices, service }: Loaded,
  test: ProofTest,
  time: number,
  factors: number[],
  needed: number,
): Chart {
  const floor = Math.max(1e-12, Math.min(test.lost(1), test.probability(time, 0) / 1000));
  const shares = (share: (proof: number) => number, at: number[]) =>
    at.map((x) => ({ x, y: Math.max(floor, share(x)) }));
  // The risk falls to nothing at the needed factor, ever more steeply on this axis.
  const below =
    needed < factors[factors.length - 1] ? linearGrid(1, 0, 30).map((x) => needed - (needed - 1) * x * x) : factors;
  const layers: Layer[] = [
    { kind: "line", points: shares(test.lost, factors), name: "Broken in the test", color: 1 },
    {
      kind: "line",
      points: shares((x) => test.probability(time, x), below),
      name: `Survivors that fail in ${service.life.text}`,
    },
  ];
  if (below !== factors) layers.push({ kind: "rule", x: needed, label: "Assured", color: "gray" });
  if (choices.proofFactor) layers.push({ kind: "rule", x: choices.proofFactor, label: "Chosen", color: "gray" });
  if (choices.probability) layers.push({ kind: "rule", y: choices.probability, label: "Target", color: "gray" });
  return {
    title: "Proof test",
    description: "A higher proof load breaks more parts in the test, and leaves less risk in those that pass.",
    x: { label: "Proof load over service load" },
    y: { label: "Share of parts", scale: "log" },
    layers,
  };
}
