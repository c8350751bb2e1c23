// A finding as two sheets that need no add-in: one page to decide from, and all else for whoever checks it.
import type { Chart } from "../charts/chart";
import { formatCount } from "../core/format";
import { cautionsOf } from "../finding/answer";
import type { Finding } from "../finding/finding";
import { describeLeftOut, describeNotCovered } from "../finding/scope";
import { decisionRows } from "./decision";
import { detailsSheet, type Overflow } from "./details";
import { figureRows } from "./figures";
import { Layout, type ReportSheet } from "./layout";
import { COLUMNS, gap, PAGE_HEIGHT, paragraph, type Row, totalHeight } from "./page";
import { cautionRow, factsOf, section, textSection, titleOf, titleRows } from "./sections";
import { whatIfRows } from "./what-if";

export interface ReportOptions {
  /** The one on the first page. By default it is the finding's first. */
  chart?: Chart;
  date?: Date;
}

const PLOT_COLUMNS = 6;
const PLOT_HEIGHT = { least: 250, most: 330 };
const PICTURE_HEIGHT = { least: 110, most: 220 };

export function reportSheets(
  finding: Finding,
  { chart = finding.charts[0], date = new Date() }: ReportOptions = {},
): ReportSheet[] {
  const layout = new Layout();
  layout.add([...titleRows(titleOf(finding), date, factsOf(finding)), ...decisionRows(finding), gap()]);
  const figures = figureRows(finding);
  const forPlot = PAGE_HEIGHT - totalHeight([...layout.rows, ...figures, ...closing(finding, false)]) - 2;
  const wanted = forPlot - (finding.picture ? PICTURE_HEIGHT.least : 0);
  addPlot(layout, finding, chart, Math.min(Math.max(wanted, PLOT_HEIGHT.least), PLOT_HEIGHT.most));
  layout.add(figures);

  // What is grave stays on the page whatever its length, which then prints smaller. The rest gives way.
  const room = PAGE_HEIGHT - totalHeight(layout.rows);
  const brief = totalHeight(closing(finding, false)) > room;
  const rows = closing(finding, brief);
  const spare = room - totalHeight(rows);
  const picture = spare >= PICTURE_HEIGHT.least ? finding.picture : undefined;
  if (picture) layout.addPicture(picture, Math.min(spare, PICTURE_HEIGHT.most));
  layout.add(rows);

  const overflow: Overflow = {
    charts: finding.charts.filter(({ title }) => title !== chart?.title),
    picture: picture ? undefined : finding.picture,
    cautions: brief ? minorCautions(finding) : [],
    remarks: brief ? finding.remarks : [],
  };
  return [layout.toSheet("Report"), detailsSheet(finding, overflow, date)];
}

/** The plot, and beside it the what-if block that moves its marker. */
function addPlot(layout: Layout, finding: Finding, chart: Chart | undefined, height: number): void {
  const block = finding.whatIf.length ? whatIfRows(finding, layout, chart ? PLOT_COLUMNS : 0) : undefined;
  const rows = block?.rows ?? [];
  if (chart) {
    const formulas = block && ({ of: "what-if", resolve: block.resolve } as const);
    layout.placeChart(chart, block ? 0 : 1, block ? PLOT_COLUMNS : COLUMNS - 2, { height, formulas });
    rows.push(gap(Math.max(2, height + 2 - totalHeight(rows))));
  }
  layout.add(rows);
}

const minorCautions = (finding: Finding) => cautionsOf(finding).filter(({ severity }) => severity === "minor");

/** With `brief`, the remarks and the minor cautions are left to the next sheet. */
function closing(finding: Finding, brief: boolean): Row[] {
  const moved = brief ? minorCautions(finding).length : 0;
  const cautions = cautionsOf(finding).filter(({ severity }) => !moved || severity !== "minor");
  const more = moved ? [paragraph(`The next sheet has ${formatCount(moved, "minor caution")}.`)] : [];
  return [
    ...(!brief && finding.remarks?.length ? [gap(4), paragraph(finding.remarks.join(" "))] : []),
    ...section("Cautions", [...cautions.map(cautionRow), ...more]),
    ...textSection("Left out", describeLeftOut(finding)),
    ...textSection("Not covered", [describeNotCovered(finding)]),
    ...textSection("Method", [finding.method]),
    gap(4),
    paragraph(`Data: ${finding.source.description} The next sheet has the inputs and the details.`, "caption"),
  ];
}

/** A title, which may hold a user's words, without what a file system refuses. */
export const fileName = (title: string, extension: string): string =>
  `${
    title
      .replace(/[\\/:*?"<>|\p{C}\s]+/gu, " ")
      .slice(0, 80)
      .trim() || "Weaklink"
  }.${extension}`;
