// What every question of a fit study starts from.
import { caution } from "../../core/caution";
import { formatList } from "../../core/format";
import type { Finding, FindingCaution } from "../../finding/finding";
import { type Area, formatAddress } from "../../sheets/address";
import type { Quantity } from "../../units/header";
import { findUnit } from "../../units/units";
import { countsCycles } from "../../input/specimens/words";
import type { StudyInput } from "../input";
import { describeKey } from "../table/labels";
import { type Groups, readGroups, type Specimens, type TableFacts } from "../table/specimens";
import { fitNeeds, type FitSettings } from "./settings";

export interface Study extends Pick<Groups, "by" | "cautions" | "leftOut" | "inputs" | "source"> {
  settings: FitSettings;
  /** Whatever needs a simulation is left out. */
  draft?: boolean;
  groups: Specimens[];
  quantity: Quantity;
  kind: "strength" | "fatigue";
  /** Such as "Strength (Lot B)". */
  subject: string;
}

/** The unit that the user chose, or else the header's. A chosen one may be left over from the cells' earlier contents. */
export function unitOf(facts: TableFacts, chosen = ""): { unit?: string; cautions: FindingCaution[] } {
  const [headed, given] = [facts.unit, facts.coupon ? "" : (findUnit(chosen)?.symbol ?? chosen.trim())];
  if (!given || !headed || given.toLowerCase() === headed.toLowerCase()) return { unit: given || headed, cautions: [] };
  const text = `The header says ${headed}, but the unit chosen is ${given}. The values are taken as ${given}, unconverted.`;
  const remedies = [{ label: `They are in ${headed}`, choices: { unit: headed } }];
  return { unit: given, cautions: [{ ...caution("other-unit", "serious", text), remedies }] };
}

/** Whether the values are lives or strengths, by their header. */
export function kindOf({ meaning }: Pick<TableFacts, "meaning">, unit = ""): Study["kind"] {
  return meaning === "life" || countsCycles(unit) || findUnit(unit, "time") ? "fatigue" : "strength";
}

export function prepareStudy(input: StudyInput<FitSettings>): Study {
  const { choices: settings, cells, draft } = input;
  const read = readGroups(cells.data, settings.table, fitNeeds(settings));
  const { by, all, shown, leftOut, inputs, source } = read;
  const { unit, cautions } = unitOf(read, settings.unit);
  const kind = settings.kind ?? kindOf(read, unit);
  const isStrength = settings.kind === "strength" || findUnit(unit, "stress");
  const name =
    settings.name?.trim() ||
    (countsCycles(read.name) ? "" : read.name) ||
    (kind === "fatigue" ? "Life" : isStrength ? "Strength" : "");
  const which =
    shown.length < all.length
      ? ` (${shown[0].keys.map((key, k) => `${by[k].name} ${describeKey(key, by[k])}`).join(", ")})`
      : "";
  return {
    ...{ settings, draft, by, leftOut, inputs, source, kind },
    groups: shown,
    cautions: [...cautions, ...read.cautions],
    quantity: { name: name || "Value", unit: unit ?? (countsCycles(read.name) ? read.name.toLowerCase() : undefined) },
    subject: `${name || formatAddress(cells.data?.[0].area as Area)}${which}`,
  };
}

/** What every finding of the study says of its table. */
export const recordOf = ({ leftOut, source }: Study): Pick<Finding, "leftOut" | "source"> => ({ leftOut, source });

/** "Direction / Level". */
export const namesOf = (quantities: Quantity[], between = " / "): string =>
  quantities.map(({ name }) => name).join(between);

/** One caution for each different text, naming the groups that it is true of. */
export function groupedCautions(all: (readonly [Pick<Specimens, "label">, FindingCaution[]])[]): FindingCaution[] {
  const byKind = new Map<string, { first: FindingCaution; labels: string[] }>();
  for (const [{ label }, own] of all) {
    for (const first of own) {
      // The table has each group's count, and without it the same caution of many groups is one.
      const text =
        all.length > 1
          ? first.text.replace(/^Only \d+ failures?: f/, "F").replace(/^With \d+ failures?/, "With few failures")
          : first.text;
      if (!byKind.has(text)) byKind.set(text, { first, labels: [] });
      byKind.get(text)?.labels.push(label);
    }
  }
  return [...byKind].map(([text, { first, labels }]) => ({
    ...first,
    text: all.length > 1 ? `${nameSome(labels, all.length)}: ${text}` : text,
  }));
}

function nameSome(labels: string[], total: number): string {
  if (labels.length === total) return "Every group";
  return labels.length > 4 ? `${labels.length} of ${total} groups` : formatList(labels, "and");
}
