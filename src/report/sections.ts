// The passages of text that a report's sheets share.
import manifest from "../../package.json";
import type { Caution, Severity } from "../core/caution";
import type { Finding } from "../finding/finding";
import { heading, paragraph, type Row } from "./page";

export const nameOf = ({ names, title }: Finding): string => names?.study ?? title;

/** "Bracket: Will the part survive?" */
export function titleOf({ names, title }: Pick<Finding, "names" | "title">): string {
  const words = (text: string) => ` ${text.toLowerCase().replace(/[?:,]/g, "")} `;
  return names?.study && !words(title).includes(words(names.study)) ? `${names.study}: ${title}` : title;
}

/** The title, and under it the facts given, the date and the product's version. */
export function titleRows(title: string, date: Date, facts: (string | false | undefined)[] = []): Row[] {
  const day = date.toLocaleDateString("en-US", { dateStyle: "long" });
  const byline = paragraph([...facts, day, `Weaklink ${manifest.version}`].filter(Boolean).join("  ·  "), "caption", 3);
  return [paragraph(title, "title", 2), { ...byline, height: byline.height + 6 }];
}

export const factsOf = ({
  names: { study, part, material } = {},
  distribution,
}: Finding): (string | false | undefined)[] => [
  part && part !== study && `Part: ${part}`,
  material && `Material: ${material}`,
  distribution && `Model: ${distribution}`,
];

const SEVERITIES: Record<Severity, string> = { invalid: "Outside the model", serious: "Serious", minor: "Minor" };

export const describeCaution = ({ severity, text }: Caution): string => `${SEVERITIES[severity]}: ${text}`;

export const cautionRow = (caution: Caution): Row =>
  paragraph(describeCaution(caution), caution.severity === "minor" ? "text" : "warning");

/** Rows under a heading, or nothing if there are none. */
export const section = (title: string, rows: Row[]): Row[] => (rows.length ? [...heading(title), ...rows] : []);

export const textSection = (title: string, texts: (string | undefined)[]): Row[] =>
  section(
    title,
    texts.flatMap((text) => (text ? [paragraph(text)] : [])),
  );
