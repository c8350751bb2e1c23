export { OpenFile } from "./OpenFile";
export { SpecimenTable } from "./SpecimenTable";
export { type TableControl, useTable } from "./useTable";
