// Several studies side by side on one page, such as two materials for one part. Each one's own report follows.
import { withUnit } from "../charts/chart";
import { overlay } from "../charts/overlay";
import { formatList } from "../core/format";
import { cautionsOf } from "../finding/answer";
import { type Figure, type Part, quantityOf, safeBound, safeSide } from "../finding/figure";
import type { Finding } from "../finding/finding";
import { describeLeftOut, describeNotCovered } from "../finding/scope";
import { decisionRows } from "./decision";
import { partCell, rightAligned } from "./figures";
import { Layout, type ReportSheet } from "./layout";
import { COLUMNS, gap, paragraph, type Row, rowOf, textCell } from "./page";
import { reportSheets } from "./report";
import { cautionRow, nameOf, section, textSection, titleRows } from "./sections";

export const MOST_COMPARED = 4;

const STUDY_SPAN = 2;
const PLOT_HEIGHT = 290;

export const comparisonTitle = (findings: Finding[]): string =>
  `${formatList(findings.map(nameOf), "and")}, side by side`;

export function comparisonSheets(findings: Finding[], date = new Date()): ReportSheet[] {
  const layout = new Layout();
  layout.add(titleRows(comparisonTitle(findings), date));
  for (const finding of findings) layout.add([...decisionRows(finding, nameOf(finding)), gap(4)]);
  addPlots(
    layout,
    findings.filter(({ charts }) => charts.length),
  );
  layout.add([
    ...comparedFigures(findings),
    ...section("Cautions", comparedCautions(findings)),
    ...textSection("Left out", comparedOmissions(findings)),
    ...textSection("Not covered", [
      describeNotCovered({ notCovered: [...new Set(findings.flatMap(({ notCovered = [] }) => notCovered))] }),
    ]),
    gap(4),
    paragraph("Each study's own report follows, with its minor cautions, its method and its data.", "caption"),
  ]);
  const own = findings.flatMap((finding) =>
    reportSheets(finding, { date }).map((sheet) => ({ ...sheet, name: `${sheet.name} - ${nameOf(finding)}` })),
  );
  return [layout.toSheet("Side by side"), ...own];
}

/** One plot where the studies share their axes, and otherwise a small one for each. */
function addPlots(layout: Layout, findings: Finding[]): void {
  if (!findings.length) return;
  const charts = findings.map(({ charts: [first] }) => first);
  const joint = overlay(charts, findings.map(nameOf));
  if (joint) {
    layout.placeChart(joint, 1, COLUMNS - 2, { height: PLOT_HEIGHT });
    return layout.add([gap(PLOT_HEIGHT + 2)]);
  }
  layout.placeInPairs(
    charts.map((chart, i) => ({ ...chart, title: nameOf(findings[i]) })),
    PLOT_HEIGHT,
  );
}

const labelOf = ({ label, unit }: Figure) => withUnit(label, unit);

/** A column for each study. Figures share a row only if they have the same label and unit. */
function comparedFigures(findings: Finding[]): Row[] {
  const labelSpan = COLUMNS - STUDY_SPAN * findings.length;
  const words = (label: string, texts: (string | undefined)[], style: "entry" | "heading" = "entry") =>
    rowOf([
      textCell(label, style, labelSpan, 4),
      ...texts.map((text) => rightAligned(textCell(text ?? "", style, STUDY_SPAN, 3))),
    ]);
  const fact = (label: string, texts: (string | undefined)[]) => (texts.some(Boolean) ? [words(label, texts)] : []);

  const labels = new Set(findings.flatMap(({ figures }) => figures.map(labelOf)));
  const rows = [...labels].flatMap((label) => {
    const figures = findings.map((finding) => finding.figures.find((figure) => labelOf(figure) === label));
    const row = (text: string, part: Part) =>
      rowOf([
        textCell(text, "entry", labelSpan, 4),
        ...figures.map((figure) => (figure ? partCell(figure, part, STUDY_SPAN) : textCell("", "entry", STUDY_SPAN))),
      ]);
    const bounded = figures.find((figure) => figure && safeBound(figure) !== undefined);
    if (!bounded) return [row(label, "value")];
    const side = safeSide(bounded);
    return bounded.quantity
      ? [row(label, side), row(`${withUnit(quantityOf(bounded), bounded.unit)}, estimate`, "value")]
      : [row(`${label}, ${side} bound`, side), row("Its estimate", "value")];
  });
  return [
    gap(),
    words("Key numbers", findings.map(nameOf), "heading"),
    ...fact(
      "Material",
      findings.map(({ names }) => names?.material),
    ),
    ...fact(
      "Model",
      findings.map(({ distribution }) => distribution),
    ),
    ...rows,
    ...fact(
      "Confidence",
      findings.map(({ boundsLabel }) => boundsLabel),
    ),
  ];
}

/** The grave cautions, each once, with the studies that it is about. */
function comparedCautions(findings: Finding[]): Row[] {
  return cautionsOf({ cautions: findings.flatMap(cautionsOf) })
    .filter(({ severity }) => severity !== "minor")
    .map((caution) => {
      const text = attributed(caution.text, findings, (finding) => cautionsOf(finding).map(({ text }) => text));
      return cautionRow({ ...caution, text });
    });
}

const comparedOmissions = (findings: Finding[]): string[] =>
  [...new Set(findings.flatMap(describeLeftOut))].map((text) => attributed(text, findings, describeLeftOut));

function attributed(text: string, findings: Finding[], textsOf: (finding: Finding) => string[]): string {
  const about = findings.filter((finding) => textsOf(finding).includes(text));
  return `${text} (${about.map(nameOf).join("; ")})`;
}
