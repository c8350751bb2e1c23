import { type Dimension, findUnit, unitsOf } from "../../units/units";
import { SelectField } from "./fields";

interface Props {
  label: string;
  dimension: Dimension;
  /** The user's choice. */
  value: string | undefined;
  /** The unit that a header names, which holds until the user chooses another. */
  fromHeader?: string;
  /** What no choice means where no header is known. Default "Not stated". */
  unstated?: string;
  /** Offers no empty choice. */
  required?: boolean;
  onChange(unit: string | undefined): void;
}

/** Says what unit some numbers are in. Changing it leaves the numbers as they were typed. */
export function UnitField({ label, dimension, value, fromHeader, unstated = "Not stated", required, onChange }: Props) {
  const own = findUnit(value, dimension)?.symbol ?? value;
  const symbols = unitsOf(dimension);
  const options = [...symbols, ...(own && !symbols.includes(own) ? [own] : [])].map((unit) => [unit, unit] as const);
  return (
    <SelectField
      label={label}
      value={own ?? ""}
      options={required ? options : [["", fromHeader ? `${fromHeader}, as headed` : unstated], ...options]}
      onChange={(unit: string) => onChange(unit || undefined)}
    />
  );
}
