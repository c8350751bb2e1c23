import type { PartChoices } from "../../analyses/part/choices";
import { loadsOf } from "../../analyses/part/loads";
import { formatTarget } from "../../core/format";
import {
  Columns,
  ConfidenceField,
  Hint,
  InlineLink,
  NumberField,
  Section,
  SelectField,
  TargetField,
  TextField,
  useStudy,
} from "../kit";

/** A design load this far from the model's is probably in another unit. */
const FACTORS = [0.01, 100] as const;

export function LoadSection() {
  const { choices, update } = useStudy<PartChoices>();
  const { modelLoad, loadUnit, designBy, load, loadFactor, probability } = choices;
  const { design, describe } = loadsOf(choices);
  const unit = loadUnit.trim() || undefined;
  const summary = [design && describe(design), probability && `${formatTarget(probability)} may fail`];
  return (
    <Section title="Load and target" summary={summary.filter(Boolean).join(", ")} open={!design || !probability}>
      <Columns>
        <NumberField
          optional
          label="Load in the model"
          value={modelLoad}
          onChange={(to) => update({ modelLoad: to })}
        />
        <TextField label="Its unit" value={loadUnit} onChange={(text) => update({ loadUnit: text })} />
      </Columns>
      <Hint>The load that the stresses were computed for. Without it, results are factors on those stresses.</Hint>
      <Columns>
        {designBy === "load" ? (
          <NumberField
            key="load"
            optional
            label="Design load"
            unit={unit}
            value={load}
            onChange={(to) => update({ load: to })}
          />
        ) : (
          <NumberField
            key="factor"
            optional
            label="Design load factor"
            usual={FACTORS}
            value={loadFactor}
            onChange={(to) => update({ loadFactor: to })}
          />
        )}
        <SelectField
          label="Given as"
          value={designBy}
          options={{ load: "A load", factor: "A factor on the model's" }}
          onChange={(to) => update({ designBy: to })}
        />
      </Columns>
      {!design && (
        <Hint>
          <InlineLink
            onClick={() =>
              update(modelLoad && designBy === "load" ? { load: modelLoad } : { designBy: "factor", loadFactor: 1 })
            }
          >
            Design for the model's load
          </InlineLink>
        </Hint>
      )}
      <Columns>
        <TargetField settings={choices} update={update} />
        <ConfidenceField settings={choices} update={update} />
      </Columns>
    </Section>
  );
}
