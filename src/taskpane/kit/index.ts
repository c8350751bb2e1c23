// What a study's form is built from.
export { addressOf, CellsField } from "./CellsField";
export {
  ConfidenceField,
  CriterionField,
  PoissonField,
  ReliabilityField,
  ShettyField,
  TargetField,
} from "./common-fields";
export { DrawingPicker } from "./DrawingPicker";
export { ExampleButtons, useOpenExample } from "./examples";
export { Choices, SelectField, TextField } from "./fields";
export { FindingPanel } from "./FindingPanel";
export type { StudyControl, StudyKind } from "./kind";
export { Columns, Hint, InlineLink, Row, Section, Stack } from "./layout";
export { Notice } from "./Notice";
export { NumberField } from "./NumberField";
export { usePane, useStudies } from "./pane";
export { takesSelection } from "./picking";
export { useStudy } from "./study";
export { UnitField } from "./UnitField";
export { useAction } from "./useAction";
export { type Analysis, messageOf, useAnalysis } from "./useAnalysis";
export { Waiting } from "./Waiting";
