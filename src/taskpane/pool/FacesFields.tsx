import { SURFACE_PART } from "../../analyses/import/source";
import { FACES_FIELD, type PooledPartChoices } from "../../analyses/part/pool/tables";
import { CellsField, NumberField, useStudy } from "../kit";

/** A part's second table, where its material has both populations of flaws and its stresses are not a mesh's. */
export function FacesFields() {
  const study = useStudy<PooledPartChoices>();
  const { choices, update } = study;
  return (
    <>
      <CellsField
        label={FACES_FIELD}
        part={SURFACE_PART}
        hint="The material has surface flaws too. Beside a table of volumes, give the stresses on the part's faces, with a column headed “area”."
        onChange={async (areas) => {
          if (areas && areas.length > 1) throw new Error("Select one block of cells, with its header.");
          await study.setCells(SURFACE_PART, areas);
        }}
      />
      {study.cells[SURFACE_PART] && (
        <NumberField
          optional
          label="Symmetry factor of the faces"
          placeholder="1"
          value={choices.faceSymmetry}
          onChange={(faceSymmetry) => update({ faceSymmetry })}
        />
      )}
    </>
  );
}
