// A chart as a file for print: SVG, or PNG at 300 dpi.
import { strFromU8, strToU8 } from "fflate";
import type { Picture } from "../sheets/sheet";
import type { Chart } from "./chart";
import { withResolution } from "./png";
import { renderChart, type RenderOptions } from "./render";

const DOTS_PER_INCH = 300;
export const PIXELS_PER_INCH = 96;
const POINTS_PER_PIXEL = 0.75;

/** Sizes are in CSS pixels. */
export type PictureOptions = Pick<RenderOptions, "width" | "height" | "title" | "theme">;

/** An SVG file on white, whose text stays editable. */
export function chartSvg(chart: Chart, options: PictureOptions): { markup: string; width: number; height: number } {
  const svg = renderChart(chart, { theme: "print", ...options });
  // Drawing programs read attributes, and skip style sheets.
  svg.querySelector("style")?.remove();
  svg.setAttribute("color", svg.style.color);
  svg.setAttribute("font-size", String(parseFloat(svg.style.fontSize)));
  svg.setAttribute("font-family", "Arial, Helvetica, sans-serif");
  svg.removeAttribute("style");
  const paper = svg.ownerDocument.createElementNS(svg.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ width: "100%", height: "100%", fill: "#ffffff" }))
    paper.setAttribute(name, value);
  svg.prepend(paper);
  // XML forbids control characters, which a user's label may hold.
  const markup = new XMLSerializer()
    .serializeToString(svg)
    .replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, " ");
  return { markup, width: options.width, height: Number(svg.getAttribute("height")) };
}

export const svgAddress = (markup: string): string => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`;

export async function chartPicture(chart: Chart, options: PictureOptions): Promise<Picture> {
  const { markup, width, height } = chartSvg(chart, options);
  const image = new Image();
  image.src = svgAddress(markup);
  await image.decode();

  const dots = (pixels: number) => Math.round((pixels * DOTS_PER_INCH) / PIXELS_PER_INCH);
  const canvas = Object.assign(document.createElement("canvas"), { width: dots(width), height: dots(height) });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser could not draw the picture.");
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = withResolution(bytesOf(canvas.toDataURL("image/png").split(",")[1]), DOTS_PER_INCH);
  return {
    png: btoa(strFromU8(png, true)),
    width: POINTS_PER_PIXEL * width,
    height: POINTS_PER_PIXEL * height,
    description: chart.description,
  };
}

export const bytesOf = (base64: string): Uint8Array<ArrayBuffer> => new Uint8Array(strToU8(atob(base64), true));

/** A native chart with its picture, for a spreadsheet that cannot draw it. Its size is in points. */
export async function withPicture<T extends { width: number; height: number; title: string }>(
  native: T,
  source: Chart,
): Promise<T> {
  const [width, height] = [native.width, native.height].map((points) => Math.round(points / POINTS_PER_PIXEL));
  return { ...native, png: (await chartPicture(source, { width, height, title: native.title })).png };
}
