import type { LifePrediction } from "../../../core/life/prediction";
import type { TestPiece } from "../../../core/specimens/specimens";
import type { FittedTests } from "../../life/material";
import type { PartChoices } from "../choices";
import type { Part } from "../part";
import type { Service, ServiceChoices } from "./service";

/** A part under its service load, with all that its life rests on. Times are in the tests' unit. */
export interface Loaded {
  part: Part;
  choices: PartChoices & ServiceChoices;
  tests: FittedTests;
  piece: TestPiece;
  service: Service;
  life: LifePrediction;
}
