import type { Coupon } from "../../analyses/material/material";
import { SPECIMENS, type SpecimenName } from "../../core/specimens/specimens";
import { Columns, DrawingPicker, Hint, NumberField, Stack } from "../kit";
import { SpecimenDrawing, THUMBNAILS } from "./drawings";

interface Props {
  label: string;
  value: Coupon;
  /** Of length. */
  unit?: string;
  /** For each dimension, the header of the column that gives it, if one does. */
  columns?: (string | undefined)[];
  onChange(value: Coupon): void;
}

/** Small drawings to choose a specimen from, a labeled drawing of the chosen one, and a field for each dimension. */
export function SpecimenPicker(props: Props) {
  const { specimen, dimensions } = props.value;

  // A dimension carries over to another specimen only where it means the same.
  const carry = (name: string) => dimensions[SPECIMENS[specimen].dimensions.indexOf(name)] ?? 0;
  const choose = (next: SpecimenName) =>
    props.onChange({ specimen: next, dimensions: SPECIMENS[next].dimensions.map(carry) });

  return (
    <Stack>
      <DrawingPicker label={props.label} value={specimen} options={THUMBNAILS} onChange={choose} />
      <SpecimenDimensions {...props} />
    </Stack>
  );
}

function SpecimenDimensions({ label, value: { specimen, dimensions }, unit, columns, onChange }: Props) {
  const names = SPECIMENS[specimen].dimensions;
  const enter = (index: number, entered = 0) =>
    onChange({ specimen, dimensions: names.map((_, i) => (i === index ? entered : (dimensions[i] ?? 0))) });

  return (
    <div role="group" aria-label={`${label} dimensions`}>
      <Stack>
        <SpecimenDrawing specimen={specimen} />
        <Columns>
          {names.map((name, i) => (
            <NumberField
              key={name}
              optional
              label={name[0].toUpperCase() + name.slice(1)}
              unit={unit}
              placeholder={columns?.[i] && "From the table"}
              hint={columns?.[i]}
              value={dimensions[i] || undefined}
              onChange={(entered) => enter(i, entered)}
            />
          ))}
        </Columns>
        {specimen.endsWith("THREE-BALLS") && (
          <Hint>
            The support diameter is that of the circle through the three contacts: 1.1547 ball diameters if the balls
            touch.
          </Hint>
        )}
      </Stack>
    </div>
  );
}
