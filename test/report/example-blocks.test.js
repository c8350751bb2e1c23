import { hasFeeds } from "../../src/charts/chart";
import { safeBound, showPart, statedPart } from "../../src/finding/figure";
import { startsResults } from "../../src/input/result-mark";
import { chartBlock, formulasBlock } from "../../src/report/blocks";
import { asShown } from "../../src/sheets/number-format";
import { EXAMPLE_STUDIES } from "../support/example-findings";
import { liveSheet, shownChance } from "../support/live-sheet";

const A1 = { row: 0, column: 0 };

describe.each(EXAMPLE_STUDIES)("$name", ({ find, sheets }) => {
  const [data] = Object.values(sheets);

  test("inserts formulas that lead with the pane's headline", async () => {
    const finding = await find();
    const valueAt = liveSheet(formulasBlock(finding, A1).cells, data);
    const { headline } = finding.decision ?? {};
    const marks = finding.formulas.flatMap((line) => line.headline ?? []);
    expect(startsResults(valueAt(0, 0))).toBe(true);
    if (!headline) return;
    const shown = showPart(headline, statedPart(headline));
    if (!marks.length) return expect(`${valueAt(1, 0)} ${valueAt(2, 0)}`).toContain(shown);

    if (safeBound(headline) !== undefined) expect(marks).toContain("bound");
    const first = valueAt(valueAt(1, 1) === null ? 2 : 1, 1);
    if (headline.kind === "probability") expect(shownChance(first)).toBe(shown);
    else if (typeof first === "string") expect(first).toBe(shown);
    else expect(first).toBeNear(headline.percent ? headline[statedPart(headline)] : asShown(shown).value, 1e-6);
  });

  test("inserts charts whose formulas give the points that the pane draws", async () => {
    const finding = await find();
    for (const source of finding.charts.filter(hasFeeds)) {
      const [live, fixed] = [finding, { ...finding, formulas: [] }].map((one) => {
        const { block, chart } = chartBlock(one, source, A1);
        const valueAt = liveSheet(block.cells, data);
        const column = ({ row, rows, column }) => Array.from({ length: rows }, (_, i) => valueAt(row + i, column));
        return chart.series.map(({ x, y }) => [column(x), column(y)]);
      });
      // A point that the axes cannot hold has no fixed twin.
      const pairs = fixed
        .flat(2)
        .map((value, i) => [value, i])
        .filter(([value]) => value !== null);
      const fed = live.flat(2);
      for (const [value, i] of pairs)
        expect(Math.abs(fed[i] - value)).toBeLessThan(1e-5 * Math.max(1e-3, Math.abs(value)));
    }
  });
});
