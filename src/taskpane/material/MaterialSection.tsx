import { Button } from "@fluentui/react-components";
import { describeCoupon, type MaterialChoices } from "../../analyses/material/material";
import { formatList } from "../../core/format";
import type { Area } from "../../sheets/address";
import { selectedTable, topOf } from "../../studies/selection";
import {
  addressOf,
  Hint,
  InlineLink,
  Row,
  Section,
  SelectField,
  type StudyControl,
  takesSelection,
  UnitField,
  useAction,
  usePane,
  useStudies,
  useStudy,
} from "../kit";
import { nameOfTable, suggestions } from "../studies/start";
import { CouponFields } from "./CouponFields";

/** Which study is this one's material, and that material's own inputs, to be changed in place. */
export function MaterialSection({ hint }: { hint?: string }) {
  const { store } = usePane();
  const { studies } = useStudies();
  const { study, kind, analysis, ...shown } = useStudy();
  const material = shown.material as StudyControl<MaterialChoices> | undefined;
  const offered = studies.filter((other) => kind.materials?.includes(other.kind));
  const coupon = material?.choices.coupon && describeCoupon(material.choices.coupon, material.choices.lengthUnit);
  const incomplete = !material || (!coupon && !analysis.busy && !analysis.result?.decision);

  return (
    <Section title="Material" summary={[material?.study.name, coupon].filter(Boolean).join("; ")} open={incomplete}>
      {offered.length > 0 && (
        <SelectField
          label="Material"
          value={study.material ?? ""}
          options={offered.map(({ id, name }) => [id, name] as const)}
          onChange={(id: string) => store.setMaterial(study.id, id)}
        />
      )}
      <NewMaterial />
      {hint && <Hint>{hint}</Hint>}
      {material && <MaterialInputs key={material.study.id} material={material} />}
    </Section>
  );
}

function NewMaterial() {
  const { store, workbook, kinds } = usePane();
  const { study, kind } = useStudy();
  const { busy, run, notice } = useAction();

  /** A plain fit, unless the table looks made for another kind of material. */
  async function kindFor(area: Area) {
    const suited = suggestions(kinds, { top: await topOf(workbook, area) });
    return suited.find(({ id }) => kind.materials?.includes(id))?.id ?? "fit";
  }

  async function add(fromSelection: boolean) {
    const data = fromSelection ? await selectedTable(workbook) : undefined;
    if (data?.every(({ rows, columns }) => rows * columns === 1)) {
      throw new Error("First click in the table of the coupons' strengths, in the sheet.");
    }
    const draft = data
      ? { kind: await kindFor(data[0]), name: await nameOfTable(workbook, data[0]), cells: { data } }
      : { kind: "material", name: "Material", choices: { unit: "MPa" } };
    const [added] = await store.add([draft], null);
    store.setMaterial(study.id, added.id);
    return undefined;
  }

  return (
    <div ref={takesSelection}>
      <Row>
        <Button size="small" disabledFocusable={busy} onClick={() => run(() => add(true))}>
          New, from the selection
        </Button>
        <Button size="small" disabledFocusable={busy} onClick={() => run(() => add(false))}>
          New, typed
        </Button>
      </Row>
      {notice}
    </div>
  );
}

function MaterialInputs({ material }: { material: StudyControl<MaterialChoices> }) {
  const { store } = usePane();
  const { study } = useStudy();
  const { id, name } = material.study;
  const others = useStudies().studies.filter((other) => other.material === id && other.id !== study.id);
  const address = addressOf(material, "data");
  const { MaterialFields } = material.kind;
  return (
    <>
      <Hint>
        These inputs belong to <InlineLink onClick={() => store.show(id)}>{name}</InlineLink>
        {address && ` (${address})`}.{" "}
        {others.length > 0 &&
          `A change also changes ${formatList(
            others.map((other) => other.name),
            "and",
          )}.`}
      </Hint>
      {MaterialFields ? (
        <MaterialFields material={material as StudyControl<never>} />
      ) : (
        <>
          <CouponFields material={material} />
          <UnitField
            label="Unit of strength"
            dimension="stress"
            value={material.choices.unit}
            unstated="As the table is headed"
            onChange={(unit) => material.update({ unit })}
          />
        </>
      )}
    </>
  );
}
