import { withUnit } from "../../charts/chart";
import { formatPercent, formatQuantity } from "../../core/format";
import { conditionsOf, countOf, failuresOf, type GrowthTest, settingOf } from "../../core/life/tests";
import { logRiskOfProbability } from "../../core/multiaxial/risk";
import type { Table } from "../../finding/finding";
import { convert } from "../../units/units";
import { orMissing } from "../figures";
import { formatDuration } from "./duration";
import type { FittedTests } from "./material";

export function conditionTable({ tests, fit, stressUnit, rateUnit, timeUnit }: FittedTests): Table {
  const MEDIAN = logRiskOfProbability(0.5);
  /** Run-outs count at their own value, so it is blank where they could move it. */
  function median(group: GrowthTest[], valueOf: (test: GrowthTest) => number) {
    const sorted = group
      .flatMap((test) => Array<GrowthTest>(test.count).fill(test))
      .sort((a, b) => valueOf(a) - valueOf(b));
    const lower = sorted.slice(0, Math.floor(sorted.length / 2) + 1);
    return lower.some(({ runOut }) => runOut)
      ? ""
      : (valueOf(sorted[(sorted.length - 1) >> 1]) + valueOf(sorted[sorted.length >> 1])) / 2;
  }
  const rows = conditionsOf(tests).map((group) => {
    const [first] = group;
    const setting = formatQuantity(settingOf(first), first.kind === "rate" ? rateUnit : stressUnit, 3);
    const counts = [countOf(group), countOf(failuresOf(group))];
    if (first.kind === "time") {
      const life = median(group, (test) => (test.kind === "time" ? test.time : 0));
      return [`Held at ${setting}`, ...counts, life && formatDuration(life, timeUnit), ""];
    }
    const fitted = first.kind === "inert" && !fit.hasInert ? "" : (orMissing(() => fit.strength(first, MEDIAN)) ?? "");
    return [first.kind === "inert" ? "Inert" : setting, ...counts, median(group, ({ stress }) => stress), fitted];
  });
  return { title: "Tests by condition", header: ["Condition", "Coupons", "Broke", "Median", "Fitted median"], rows };
}

export function lastingTable({ fit, stressUnit, timeUnit }: FittedTests): Table {
  const shares = [0.5, 0.01, 1e-4];
  const periods = [
    ["1 hour", 1, "h"],
    ["1 day", 1, "days"],
    ["1 year", 1, "years"],
    ["10 years", 10, "years"],
  ] as const;
  return {
    title: withUnit("Stress that coupons hold, by estimate", stressUnit),
    header: ["For", ...shares.map((share) => `${formatPercent(share)} fail`)],
    rows: periods.map(([name, amount, unit]) => [
      name,
      ...shares.map((share) =>
        fit.strength({ kind: "time", time: convert(amount, unit, timeUnit) }, logRiskOfProbability(share)),
      ),
    ]),
  };
}

export function dataTable({ tests, stressUnit, rateUnit, timeUnit }: FittedTests): Table {
  return {
    title: "Crack-growth tests",
    header: [withUnit("Stress", stressUnit), withUnit("Rate", rateUnit), withUnit("Time", timeUnit), "Result", "Count"],
    rows: tests.map((test) => [
      test.stress,
      test.kind === "rate" ? test.rate : test.kind === "inert" ? "inert" : "",
      test.kind === "time" ? test.time : "",
      test.runOut ? "run-out" : "broke",
      test.count,
    ]),
  };
}
