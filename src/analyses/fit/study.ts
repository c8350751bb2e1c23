// What every question in the Fit view starts from.
import { InputError } from "../../core/errors";
import { countSpecimens } from "../../core/fitting/sample";
import { formatNumber } from "../../core/format";
import type { Finding } from "../../finding/finding";
import { formatAddress, type SheetRange } from "../../sheets/address";
import { columnCells, type Group, type Grouping, readGroups } from "./groups";
import { describeKey, type Quantity, quantityOf, unitOfValues } from "./quantity";
import type { FitSettings } from "./settings";

export interface Study extends Grouping {
  settings: FitSettings;
  range: SheetRange;
  quantity: Quantity;
  kind: "strength" | "fatigue";
  /** Such as "Strength (Lot B)". */
  subject: string;
  source: Finding["source"];
}

/** The groups that the question can be asked of. An S-N curve spans stress levels, so it is never grouped by them. */
export function groupsOnOffer(settings: FitSettings, range: SheetRange): Grouping {
  const grouping = readGroups(settings, range);
  const { question, stressColumn, groupColumn, subgroupColumn } = settings;
  if (question !== "curve" || stressColumn === undefined) return grouping;
  const stresses = columnCells(range, stressColumn);
  const spansLevels = ({ groups }: Grouping) =>
    groups.some(({ observed }) => new Set(observed.pairedCells("stresses", stresses)).size > 1);
  if (spansLevels(grouping)) return grouping;
  const by = (column?: number) => readGroups({ ...settings, groupColumn: column, subgroupColumn: undefined }, range);
  return [by(groupColumn), by(subgroupColumn)].find(spansLevels) ?? by();
}

/** The one group on show, if there is one. Of the choice "0° / 35%", an S-N curve keeps "0°". */
export function groupOnShow({ groups }: Grouping, { group, question }: FitSettings): Group | undefined {
  const named = groups.find(({ label }) => label === group);
  return named ?? groups.find(({ label }) => question === "curve" && group?.startsWith(`${label} / `));
}

export function prepareStudy(settings: FitSettings, range: SheetRange): Study {
  if (settings.stressColumn !== undefined && settings.stressColumn >= range.area.columns) {
    throw new InputError("The stress column lies outside the cells. Choose it again.");
  }
  const grouping = groupsOnOffer(settings, range);
  const shown = groupOnShow(grouping, settings);
  const groups = shown ? [shown] : grouping.groups;
  const name = settings.name?.trim() || quantityOf(grouping.label, "").name;
  const { unit, doubts } = unitOfValues(grouping.label, settings.unit);
  const lives = settings.stressColumn !== undefined || /li[fv]e|cycle|hour|time/i.test(`${name} ${unit}`);
  const kind = settings.kind ?? (lives ? "fatigue" : "strength");
  const isStrength = settings.kind === "strength" || /(Pa|[pk]si|N\/mm.)$/i.test(unit ?? "");
  const known = name || (kind === "fatigue" ? "Life" : isStrength ? "Strength" : "");
  const modeled = settings.question === "curve" ? settings.stressColumn : undefined;
  const place = formatAddress(range.area);
  const which = shown?.label ? ` (${describeGroup(grouping, shown)})` : "";
  return {
    ...grouping,
    groups,
    warnings: [...doubts, ...grouping.doubts(modeled), ...grouping.warnings],
    settings,
    range,
    quantity: { name: known || "Value", unit },
    kind,
    subject: `${known || place}${which}`,
    source: sourceOf(`${place}${which}`, groups, grouping),
  };
}

const describeGroup = ({ by }: Grouping, { keys }: Group) =>
  keys.map((key, i) => `${by[i].name} ${describeKey(key, by[i])}`).join(", ");

/** "30, with 4 run-outs". */
export function describeCounts(groups: Group[]): string {
  const counts = groups.map(({ observed }) => countSpecimens(observed.sample));
  const n = counts.reduce((sum, count) => sum + count.n, 0);
  const runOuts = counts.reduce((sum, count) => sum + count.n - count.failures, 0);
  const ending = runOuts === 1 ? "1 run-out" : `${formatNumber(runOuts, 9)} run-outs`;
  return `${formatNumber(n, 9)}, ${runOuts ? `with ${ending}` : "all failed"}`;
}

const MAX_LISTED = 120;

function sourceOf(place: string, groups: Group[], { label, skipped }: Grouping): Finding["source"] {
  const left = skipped ? ` Blank, zero or n/a cells left out: ${formatNumber(skipped, 9)}.` : "";
  const description = `${place}. Specimens: ${describeCounts(groups)}.${left}`;
  const { values, censored, counts, upper } = groups[0].observed.sample;
  if (groups.length > 1 || values.length > MAX_LISTED || counts || upper) return { description };
  const rows = Array.from(values, (value, i) => [censored?.[i] ? `${value}+` : value]);
  const title = censored ? "Data (+ marks a run-out)" : "Data";
  return { description, table: { title, header: [label || "Value"], rows } };
}

/** One warning for each different note, naming the groups that it is true of. */
export function groupedNotes(notes: (readonly [Group, string[]])[]): string[] {
  const labels = new Map<string, string[]>();
  for (const [{ label }, own] of notes) {
    for (const note of own) labels.set(note, [...(labels.get(note) ?? []), label]);
  }
  return [...labels].map(([note, those]) => (notes.length > 1 ? `${nameSome(those, notes.length)}: ${note}` : note));
}

export function nameSome(labels: string[], total: number): string {
  if (labels.length === total) return "Every group";
  return labels.length > 4 ? `${labels.length} of ${total} groups` : labels.join("; ");
}
