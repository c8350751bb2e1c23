import { CHART_NAMESPACE } from "./chart";
import type { FilePicture, FileSheet } from "./file-sheet";
import { RELATIONSHIPS, SCHEMAS, tag } from "./xml";

type Placed = Omit<FilePicture, "png">;

/** Drawings measure in English Metric Units, 12,700 to the point. */
const units = (points = 0) => Math.max(0, Math.round(points * 12_700));

const sizeOf = ({ width, height }: Placed) => ({ cx: units(width), cy: units(height) });

const transform = (name: string, placed: Placed) =>
  tag(name, {}, [tag("a:off", { x: 0, y: 0 }), tag("a:ext", sizeOf(placed))]);

export const hasDrawing = ({ pictures = [], charts = [] }: FileSheet): boolean => pictures.length + charts.length > 0;

/** The pictures and then the charts of one sheet. The first is the relationship rId1, and so on. */
export function drawingXml({ pictures = [], charts = [] }: FileSheet): string {
  const namespaces = {
    "xmlns:xdr": `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
    "xmlns:a": `${SCHEMAS}/drawingml/2006/main`,
    "xmlns:r": RELATIONSHIPS,
  };
  return tag("xdr:wsDr", namespaces, [
    ...pictures.map((picture, i) => anchorXml(picture, pictureXml(picture, i + 1))),
    ...charts.map((chart, i) => anchorXml(chart, frameXml(chart, pictures.length + i + 1))),
  ]);
}

function anchorXml(placed: Placed, content: string): string {
  const { row, column, offset } = placed;
  const corner = { col: column, colOff: units(offset?.x), row, rowOff: units(offset?.y) };
  const from = Object.entries(corner).map(([name, value]) => tag(`xdr:${name}`, {}, String(value)));
  return tag("xdr:oneCellAnchor", {}, [
    tag("xdr:from", {}, from),
    tag("xdr:ext", sizeOf(placed)),
    content,
    tag("xdr:clientData"),
  ]);
}

function pictureXml(picture: Placed, number: number): string {
  return tag("xdr:pic", {}, [
    tag("xdr:nvPicPr", {}, [
      tag("xdr:cNvPr", { id: number + 1, name: `Picture ${number}`, descr: picture.description }),
      tag("xdr:cNvPicPr", {}, tag("a:picLocks", { noChangeAspect: true })),
    ]),
    tag("xdr:blipFill", {}, [tag("a:blip", { "r:embed": `rId${number}` }), tag("a:stretch", {}, tag("a:fillRect"))]),
    tag("xdr:spPr", {}, [transform("a:xfrm", picture), tag("a:prstGeom", { prst: "rect" }, tag("a:avLst"))]),
  ]);
}

function frameXml(chart: Placed, number: number): string {
  const link = tag("c:chart", { "xmlns:c": CHART_NAMESPACE, "r:id": `rId${number}` });
  return tag("xdr:graphicFrame", { macro: "" }, [
    tag("xdr:nvGraphicFramePr", {}, [
      tag("xdr:cNvPr", { id: number + 1, name: `Chart ${number}`, descr: chart.description }),
      tag("xdr:cNvGraphicFramePr"),
    ]),
    transform("xdr:xfrm", chart),
    tag("a:graphic", {}, tag("a:graphicData", { uri: CHART_NAMESPACE }, link)),
  ]);
}
