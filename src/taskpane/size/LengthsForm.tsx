import { useMemo } from "react";
import { chooseColumns } from "../../analyses/size/lengths/columns";
import { Columns, NumberField, RangeField, Section, SelectField } from "../kit";
import type { FormProps } from "./form";
import { DesignSection } from "./sections";

export function LengthsForm(props: FormProps) {
  const { settings, update, cells } = props;
  const { lengthsRange, strengthColumn, lengthColumn, designLength } = settings;
  const columns = useMemo(
    () => cells.lengths && chooseColumns({ strengthColumn, lengthColumn }, cells.lengths),
    [strengthColumn, lengthColumn, cells.lengths],
  );
  const options = columns?.candidates.map(({ index, name }) => [index, name] as const) ?? [];
  const { strength = -1, length = -1 } = columns ?? {};
  return (
    <>
      <Section title="Data" summary={lengthsRange} open={strength < 0 || length < 0}>
        <RangeField
          label="Strengths and gauge lengths"
          hint="A row for each specimen. A column headed Censored marks run-outs."
          value={lengthsRange}
          onChange={(address) => update({ lengthsRange: address, strengthColumn: undefined, lengthColumn: undefined })}
        />
        {options.length > 1 && (
          <Columns>
            <SelectField
              label="Strength column"
              value={strength}
              options={options}
              onChange={(index) => update({ strengthColumn: index })}
            />
            <SelectField
              label="Length column"
              value={length}
              options={options}
              onChange={(index) => update({ lengthColumn: index })}
            />
          </Columns>
        )}
      </Section>
      <DesignSection {...props}>
        <NumberField
          optional
          label="Design length"
          placeholder="The longest tested"
          value={designLength}
          onChange={(value) => update({ designLength: value })}
        />
      </DesignSection>
    </>
  );
}
