import type { Picture } from "../sheets/sheet";
import type { Chart } from "./chart";
import { renderChart } from "./render";

/** Enough for print: about 300 pixels to the inch. */
const RESOLUTION = 3;
const POINTS_PER_PIXEL = 0.75;

/** A chart as a PNG on white. `width` and `height` are in CSS pixels. */
export async function chartPicture(chart: Chart, { width = 560, height = 400 } = {}): Promise<Picture> {
  const svg = renderChart(chart, { width, height });
  const fullHeight = Number(svg.getAttribute("height"));
  // XML forbids control characters, which a user's label may hold.
  const markup = new XMLSerializer()
    .serializeToString(svg)
    .replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, " ");
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`;
  await image.decode();

  const canvas = Object.assign(document.createElement("canvas"), {
    width: RESOLUTION * width,
    height: RESOLUTION * fullHeight,
  });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser could not draw the picture.");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return {
    png: canvas.toDataURL("image/png").split(",")[1],
    width: POINTS_PER_PIXEL * width,
    height: POINTS_PER_PIXEL * fullHeight,
    description: chart.description,
  };
}
