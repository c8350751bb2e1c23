// A report's second sheet: all that is needed to check the study and to repeat it.
import type { Chart } from "../charts/chart";
import type { Caution } from "../core/caution";
import type { Finding } from "../finding/finding";
import { showInput } from "../finding/scope";
import type { Picture } from "../sheets/sheet";
import { Layout, type ReportSheet } from "./layout";
import { gap, heading, rowOf, textCell } from "./page";
import { cautionRow, factsOf, section, textSection, titleOf, titleRows } from "./sections";
import { dataEntry, resultEntry, tableRows } from "./tables";

/** What the first page had no room for. */
export interface Overflow {
  charts: Chart[];
  picture?: Picture;
  cautions: Caution[];
  remarks?: string[];
}

const CHART_HEIGHT = 270;

export function detailsSheet(
  finding: Finding,
  { charts, picture, cautions, remarks = [] }: Overflow,
  date: Date,
): ReportSheet {
  const { inputs = [], tables = [], source, methodsParagraph } = finding;
  const given = inputs.map((input) =>
    rowOf([textCell(input.label, "entry", 4), textCell(showInput(input), "entry", 6)]),
  );
  const layout = new Layout();
  layout.add([
    ...titleRows(titleOf(finding), date, ["Details for the checker", ...factsOf(finding)]),
    ...section("Minor cautions", cautions.map(cautionRow)),
    ...textSection("Remarks", [remarks.join(" ")]),
    ...section("Inputs", given),
    ...textSection("Source", [source.description]),
    ...textSection("Methods", [methodsParagraph]),
    ...tables.flatMap((table) => tableRows(table, resultEntry)),
  ]);

  if (charts.length || picture) layout.add([...heading("Further plots"), gap(4)]);
  if (picture) layout.addPicture(picture, CHART_HEIGHT);
  layout.placeInPairs(charts, CHART_HEIGHT);

  if (source.table) layout.add(tableRows(source.table, dataEntry));
  return layout.toSheet("Details", true);
}
