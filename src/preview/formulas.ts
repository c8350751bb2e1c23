// Teaches Univer the add-in's functions. Its own way to add one loses blanks, skipped arguments and error messages.
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { Value } from "../input/cell";
import { type AddInFunction, type Argument, FunctionError } from "./runtime";

export function helpFor({ name, description, parameters }: AddInFunction): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

export function executorFor(addIn: AddInFunction): new (name: string) => BaseFunction {
  return class extends BaseFunction {
    override isAsync() {
      return true;
    }

    override calculate(...args: BaseValueObject[]) {
      return new AsyncObject(compute(addIn, args));
    }
  };
}

async function compute({ name, parameters, call }: AddInFunction, args: BaseValueObject[]): Promise<BaseValueObject> {
  if (args.length > parameters.length) {
    const message = `${name} takes at most ${parameters.length} arguments, but got ${args.length}.`;
    return toValueObject(new FunctionError("#VALUE!", message));
  }
  const ranges: Argument[] = [];
  for (const argument of args) {
    const cells = cellsOf(argument);
    // As in Excel, an error among the arguments is the result.
    const error = cells.flat().find((cell) => cell?.isError());
    if (error) return error;
    const skipped = !argument.isArray() && argument.isNull();
    ranges.push(
      skipped ? null : cells.map((row) => row.map((cell) => (!cell || cell.isNull() ? null : cell.getValue()))),
    );
  }

  const result = (await call(ranges)).map((row) => row.map(toValueObject));
  const [rowCount, columnCount] = [result.length, result[0].length];
  if (rowCount * columnCount === 1) return result[0][0];
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList: result, rowCount, columnCount, ...nowhere });
}

function cellsOf(argument: BaseValueObject): (BaseValueObject | undefined)[][] {
  if (!(argument instanceof ArrayValueObject)) return [[argument]];
  return Array.from({ length: argument.getRowCount() }, (_, i) =>
    Array.from({ length: argument.getColumnCount() }, (_, j) => argument.get(i, j) ?? undefined),
  );
}

function toValueObject(cell: Value | FunctionError): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  if (typeof cell === "string") return StringValueObject.create(cell);
  // Custom data follows the error into its cell, and into the cells that depend on it.
  return ErrorValueObject.create(cell.code as ErrorType, cell.message).withCustomData({ message: cell.message });
}
