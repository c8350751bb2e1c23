import { Button, Checkbox } from "@fluentui/react-components";
import { strToU8 } from "fflate";
import { useMemo, useState } from "react";
import type { Chart } from "../../charts/chart";
import { bytesOf, chartPicture, chartSvg, PIXELS_PER_INCH, svgAddress } from "../../charts/picture";
import type { Finding } from "../../finding/finding";
import { download } from "../../host/download";
import { fileName } from "../../report/report";
import { nameOf } from "../../report/sections";
import { SelectField, TextField } from "../kit/fields";
import { Hint, Row, Stack } from "../kit/layout";
import { usePane } from "../kit/pane";
import { useAction } from "../kit/useAction";
import { copyPng, copyText } from "./clipboard";
import { place } from "./place";

/** The plot on show as a figure, and the methods paragraph. */
export function ForPaper({ finding, chart }: { finding: Finding; chart?: Chart }) {
  const { run, notice } = useAction();
  const methods = finding.methodsParagraph ?? finding.method;
  async function copy() {
    await copyText(methods, "Select the paragraph, and copy it with the keyboard.");
    return "The methods paragraph is copied.";
  }
  return (
    <div role="group" aria-label="For a paper">
      <Stack>
        {/* Labels typed for one quantity must not stay on the axes of another. */}
        {chart && (
          <PaperFigure
            key={[chart.title, chart.x.label, chart.y.label].join("\n")}
            chart={chart}
            name={nameOf(finding)}
          />
        )}
        <Hint>{methods}</Hint>
        <Row>
          <Button size="small" onClick={() => run(copy)}>
            Copy methods
          </Button>
        </Row>
        {notice}
      </Stack>
    </div>
  );
}

/** In millimeters. */
const WIDTHS = [
  [85, "One column, 85 mm"],
  [130, "130 mm"],
  [170, "Two columns, 170 mm"],
] as const;

const FROM_THE_SHEET = "Choose Insert picture, then right-click it in the sheet to copy or save it.";

function PaperFigure({ chart, name }: { chart: Chart; name: string }) {
  const { workbook } = usePane();
  const { busy, run, notice } = useAction();
  const [figure, setFigure] = useState({
    title: "",
    x: chart.x.label,
    y: chart.y.label,
    millimeters: 130,
    gray: false,
  });
  const change = (patch: Partial<typeof figure>) => setFigure({ ...figure, ...patch });

  const { svg, picture } = useMemo(() => {
    const { title, x, y, millimeters, gray } = figure;
    const labeled = { ...chart, x: { ...chart.x, label: x }, y: { ...chart.y, label: y } };
    const width = Math.round((millimeters / 25.4) * PIXELS_PER_INCH);
    const options = { width, title, theme: gray ? "grayscale" : "print" } as const;
    return { svg: chartSvg(labeled, options).markup, picture: () => chartPicture(labeled, options) };
  }, [chart, figure]);
  const png = async () => bytesOf((await picture()).png);

  function save(bytes: Uint8Array, extension: string): string {
    const file = fileName(figure.title || `${name} ${chart.title}`, extension);
    download(bytes, file);
    return `Look for "${file}" in your downloads.`;
  }
  const actions: Record<string, () => Promise<string>> = {
    ...(workbook.canDownload && {
      "Save PNG": async () => save(await png(), "png"),
      "Save SVG": async () => save(strToU8(svg), "svg"),
    }),
    "Copy PNG": () => copyPng(png(), FROM_THE_SHEET).then(() => "The picture is copied."),
    "Copy SVG": () =>
      copyText(svg, FROM_THE_SHEET).then(
        () => "The SVG is copied as text. Paste it into a drawing program, or into a file named .svg.",
      ),
    "Insert picture": () => place(workbook, "The picture is", async (at) => workbook.addPicture(at, await picture())),
  };

  return (
    <>
      <TextField label="Title" value={figure.title} onChange={(title) => change({ title })} />
      <TextField label="Horizontal axis" value={figure.x} onChange={(x) => change({ x })} />
      <TextField label="Vertical axis" value={figure.y} onChange={(y) => change({ y })} />
      <SelectField<number>
        inline
        label="Width"
        value={figure.millimeters}
        options={WIDTHS}
        onChange={(millimeters) => change({ millimeters })}
      />
      <Checkbox
        label="Black and gray only"
        checked={figure.gray}
        onChange={(_, { checked }) => change({ gray: checked === true })}
      />
      <img
        src={svgAddress(svg)}
        alt={`The figure as it will be saved. ${chart.description}`}
        style={{ width: "100%" }}
      />
      <Row>
        {Object.entries(actions).map(([label, work]) => (
          <Button key={label} size="small" disabledFocusable={busy} onClick={() => run(work)}>
            {label}
          </Button>
        ))}
      </Row>
      <Hint>
        A PNG has 300 dpi.{workbook.canDownload ? "" : ` This Excel lets no pane save files. ${FROM_THE_SHEET}`}
      </Hint>
      {notice}
    </>
  );
}
