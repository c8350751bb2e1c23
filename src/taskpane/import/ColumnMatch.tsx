import { Button } from "@fluentui/react-components";
import { COMPONENTS, PRINCIPALS } from "../../input/stresses/names";
import type { TableReport } from "../../import/inspect";
import type { ColumnChoice, Use, Uses } from "../../import/source";
import { Columns, Hint, Row, SelectField } from "../kit";

export type Match = NonNullable<TableReport["match"]>;

const STRESS_NAMES = {
  xx: "Stress xx",
  yy: "Stress yy",
  zz: "Stress zz",
  xy: "Shear xy",
  yz: "Shear yz",
  zx: "Shear xz",
  s1: "Principal 1",
  s2: "Principal 2",
  s3: "Principal 3",
  uniaxial: "Uniaxial stress",
};
const PLACE_NAMES = { x: "Coordinate x", y: "Coordinate y", z: "Coordinate z" };

/** Taking a use from one group of a list gives up those from its other groups. */
const RIVALS: (readonly Use[])[][] = [
  [COMPONENTS, PRINCIPALS, ["uniaxial"]],
  [["size"], ["elementSize"]],
];

const MAX_SHOWN = 60;

/** The user's choice shows at once, though the table is still being read with it. */
export const usesOf = ({ header, uses }: Match, choice?: ColumnChoice): Uses =>
  choice?.header === header ? choice.uses : uses;

/** "SX, SY, SXY, VOLU": the columns that the numbers come from. */
export function listMatch(match: Match, choice?: ColumnChoice): string {
  const uses = usesOf(match, choice);
  return RIVALS.flat(2)
    .flatMap((use) => match.columns[uses[use] ?? -1]?.title ?? [])
    .join(", ");
}

function reassign(uses: Uses, column: number, use: Use | ""): Uses {
  const groups = RIVALS.find((list) => list.flat().includes(use as Use)) ?? [];
  const rivals: string[] = groups.filter((group) => !group.includes(use as Use)).flat();
  const kept = Object.entries(uses).filter(([other, index]) => index !== column && !rivals.includes(other));
  return Object.fromEntries(use ? [...kept, [use, column]] : kept);
}

interface Props {
  match: Match;
  choice?: ColumnChoice;
  /** "volume" or "area". */
  sizeWord: string;
  sizesOnly?: boolean;
  onChange(choice: ColumnChoice | undefined): void;
}

/** Each column of a table, with its first value and what it is used for. */
export function ColumnMatch({ match, choice, sizeWord, sizesOnly, onChange }: Props) {
  const uses = usesOf(match, choice);
  const names = {
    "": "Not used",
    ...(sizesOnly ? {} : STRESS_NAMES),
    size: `Row's ${sizeWord}`,
    elementSize: `Element's ${sizeWord}`,
    element: "Element number",
    instance: "Part name",
    ...(sizesOnly ? {} : PLACE_NAMES),
    point: "Point or node",
  };
  const useByColumn = new Map(Object.entries(uses).map(([use, column]) => [column, use as Use]));
  const shown = [...match.columns.entries()].filter(([i]) => i < MAX_SHOWN || useByColumn.has(i));
  const options = Object.entries(names) as [Use | "", string][];
  return (
    <>
      <Columns>
        {shown.map(([i, { title, example }]) => (
          <SelectField<Use | "">
            key={i}
            label={title}
            hint={example}
            value={useByColumn.get(i) ?? ""}
            options={options}
            onChange={(use) => onChange({ header: match.header, uses: reassign(uses, i, use) })}
          />
        ))}
      </Columns>
      {shown.length < match.columns.length && <Hint>Unused columns after the first {MAX_SHOWN} are not shown.</Hint>}
      {choice?.header === match.header && (
        <Row>
          <Button size="small" onClick={() => onChange(undefined)}>
            Match by name again
          </Button>
        </Row>
      )}
    </>
  );
}
