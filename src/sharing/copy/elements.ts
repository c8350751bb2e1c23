// Edits XML an element at a time. Whatever is not edited keeps its exact text, and a sheet is never a tree in memory.
import { SaxesParser } from "saxes";
import { escapeXml, tag } from "../../sheets/xlsx/xml";
import { damaged } from "./archive";

export interface Element {
  /** With its namespace prefix, which `kind` leaves out. */
  name: string;
  kind: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
  removed?: boolean;
}

/** Returns true if it changed the element or something in it. */
export type Visitor = (element: Element) => boolean | undefined;

const MAX_DEPTH = 100;

/** Lists that may not be empty, and so go with their last item. */
const LISTS = ["conditionalFormatting", "conditionalFormattings", "dataValidations", "definedNames", "ext", "extLst"];

/** Hands each outermost element of the given kinds to `visit`, and returns the XML with the changes. */
export function editElements(xml: string, kinds: string[], visit: Visitor): string {
  const parser = new SaxesParser();
  const open: Element[] = [];
  const pieces: string[] = [];
  let [start, copied] = [0, 0];

  parser.on("error", () => {
    throw damaged("a part of it is not well-formed XML");
  });
  parser.on("opentag", ({ name, attributes }) => {
    const kind = name.slice(name.indexOf(":") + 1);
    if (!open.length && !kinds.includes(kind)) return;
    if (!open.length) start = xml.lastIndexOf("<", parser.position - 1);
    const element: Element = { name, kind, attributes, children: [], text: "" };
    open.at(-1)?.children.push(element);
    if (open.push(element) > MAX_DEPTH) throw damaged("a part of it is nested too deeply");
  });
  const onText = (text: string) => open.length && (open[open.length - 1].text += text);
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("closetag", () => {
    const element = open.pop();
    if (!element || open.length || !visit(element)) return;
    pieces.push(xml.slice(copied, start), toXml(element));
    copied = parser.position;
  });
  parser.write(xml).close();
  return pieces.join("") + xml.slice(copied);
}

function toXml({ name, kind, attributes, children, text, removed }: Element): string {
  const content = children.map(toXml).filter(Boolean);
  const lostItems = content.length < children.length;
  if (removed || (lostItems && !content.length && LISTS.includes(kind))) return "";
  const count = lostItems && attributes.count ? content.length : attributes.count;
  return tag(name, { ...attributes, count }, children.length ? content : escapeXml(text));
}

export const child = (element: Element, kind: string): Element | undefined =>
  element.children.find((item) => item.kind === kind);

export const descendants = (element: Element, ...kinds: string[]): Element[] =>
  kinds.includes(element.kind) ? [element] : element.children.flatMap((item) => descendants(item, ...kinds));

/** The id of the part that an element points to, whatever prefix the file gives that attribute. */
export const linkOf = ({ attributes }: Element): string | undefined =>
  Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
