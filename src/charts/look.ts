import type { Layer } from "./chart";

/** The colors and the type size of one chart. */
export interface Look {
  ink: string;
  paper: string;
  grid: string;
  gray: string;
  palette: string[];
  /** From low to high values. */
  heat: string[];
  fontSize: number;
  /** Lines are told apart by their dashes as well as by their colors. */
  patterned?: boolean;
}

/** `print` is in color, and can still be read once it is printed in gray. */
export type Theme = "light" | "dark" | "print" | "grayscale";

// The first colors are Okabe and Ito's, which color-blind readers can tell apart.
const LIGHT = {
  ink: "#242424",
  paper: "#ffffff",
  grid: "#e4e4e4",
  gray: "#707070",
  palette: [
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#b8569a",
    "#b8860b",
    "#4a9fd0",
    "#5d3a9b",
    "#8c510a",
    "#444444",
    "#c1121f",
    "#6b8e23",
  ],
  heat: ["#dfe6ec", "#f6d365", "#ee7b30", "#b3132c", "#4b0020"],
};
const DARK = {
  ink: "#f0f0f0",
  paper: "#292929",
  grid: "#424242",
  gray: "#adadad",
  palette: [
    "#62b6f0",
    "#ff9552",
    "#3ed0a4",
    "#e79bcb",
    "#f0d050",
    "#a9dcf7",
    "#b49bf0",
    "#d2a56d",
    "#dddddd",
    "#ff7b84",
    "#b0d060",
  ],
  heat: ["#454b54", "#7a3b8f", "#d4484a", "#fb9b30", "#fff3a0"],
};

const THEMES = {
  light: LIGHT,
  dark: DARK,
  print: { ...LIGHT, patterned: true },
  grayscale: {
    ...LIGHT,
    ink: "#000000",
    palette: ["#000000", "#666666"],
    heat: ["#e6e6e6", "#b8b8b8", "#858585", "#4d4d4d", "#000000"],
    patterned: true,
  },
};

export const lookOf = (theme: Theme, width: number): Look => ({
  ...THEMES[theme],
  fontSize: width < 420 ? 11 : 13,
});

export function colorOf({ kind, color = kind === "rule" ? "gray" : 0 }: Layer, look: Look): string {
  return color === "gray" ? look.gray : look.palette[color % look.palette.length];
}

/** An estimate, since a chart may be drawn where text cannot be measured. */
export function textWidth(text: string, { fontSize }: Look): number {
  const narrow = text.replace(/[^ ,.:;()iljtfr⁻⁰¹²³⁴-⁹]/g, "").length;
  const wide = text.replace(/[^A-Z%mw]/g, "").length;
  return fontSize * (0.57 * text.length - 0.24 * narrow + 0.17 * wide);
}

/** `text`, cut short with an ellipsis if it is wider than `width`. */
export function fitText(text: string, width: number, look: Look): string {
  if (textWidth(text, look) <= width) return text;
  const letters = [...text].slice(0, 200);
  while (letters.length > 1 && textWidth(`${letters.join("")}…`, look) > width) letters.pop();
  return `${letters.join("")}…`;
}
