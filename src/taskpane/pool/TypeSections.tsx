import { describeCoupon } from "../../analyses/material/material";
import type { PoolChoices } from "../../analyses/pool/choices";
import { lacksDimensions } from "../../analyses/pool/read";
import { type SpecimenType, withType } from "../../analyses/pool/types";
import { formatCount } from "../../core/format";
import { SPECIMENS, type SpecimenName } from "../../core/specimens/specimens";
import { Columns, DrawingPicker, PoissonField, Section, SelectField, type StudyControl, UnitField } from "../kit";
import { THUMBNAILS } from "../specimens/drawings";
import { SpecimenPicker } from "../specimens/SpecimenPicker";
import { usePoolReading } from "./reading";

interface Props {
  material: StudyControl<PoolChoices>;
}

/** The specimen and dimensions of each type in the table, their unit, and Poisson's ratio. */
export function TypeSections({ material }: Props) {
  const { choices, update } = material;
  const { typed } = usePoolReading(material);
  return (
    <>
      {typed?.types.map((type) => (
        <TypeSection
          key={type.name}
          material={material}
          type={type}
          hasOrigins={Boolean(typed.originColumn(type.members[0]))}
        />
      ))}
      <Columns>
        <UnitField
          required
          label="Unit of the dimensions"
          dimension="length"
          value={choices.lengthUnit}
          onChange={(lengthUnit) => update({ lengthUnit })}
        />
        <PoissonField settings={choices} update={update} />
      </Columns>
    </>
  );
}

function TypeSection({
  material: { choices, update },
  type,
  hasOrigins,
}: Props & { type: SpecimenType; hasOrigins: boolean }) {
  const { name, label, coupon, columns, members } = type;
  const change = (changes: Parameters<typeof withType>[2]) => update({ types: withType(choices, name, changes) });
  const summary = [
    formatCount(members.length, "row"),
    coupon &&
      ((!columns.some(Boolean) && describeCoupon(coupon, choices.lengthUnit)) || SPECIMENS[coupon.specimen].label),
  ];
  return (
    <Section title={label} summary={summary.filter(Boolean).join(". ")} open={lacksDimensions(type)}>
      {coupon ? (
        <SpecimenPicker
          label={label}
          unit={choices.lengthUnit}
          value={coupon}
          columns={columns.map((column) => column?.title)}
          onChange={(to) => change({ coupon: to })}
        />
      ) : (
        <DrawingPicker<SpecimenName | "">
          label={label}
          value=""
          options={THUMBNAILS}
          onChange={(specimen) => specimen && change({ coupon: { specimen, dimensions: [] } })}
        />
      )}
      {!hasOrigins && (
        <SelectField
          label={`Fractures of ${label} started`}
          value={type.origin ?? choices.origin ?? ""}
          options={{ VOLUME: "In the volume", SURFACE: "On the surface" }}
          onChange={(origin) => origin && change({ origin })}
        />
      )}
    </Section>
  );
}
