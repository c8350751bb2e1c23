// Hands the functions to Excel, and their results back in the form Excel takes.
import type { Fault, Result } from "../input/cell";
import { JobRunner } from "../worker/runner";
import { evaluate, FUNCTIONS, toFault } from "./registry";

type Compute = (name: string, args: unknown[], invocation?: CustomFunctions.CancelableInvocation) => Promise<Result>;

/** `script` is the address of this bundle, which is also the Worker's. Without one, functions compute in place. */
export function associateAll(script: string | undefined): void {
  const compute: Compute =
    script && typeof Worker !== "undefined" ? inWorker(script) : async (name, args) => evaluate(name, args);
  for (const name of Object.keys(FUNCTIONS)) {
    CustomFunctions.associate(name, async (...args: unknown[]) => {
      const invocation = args.pop() as CustomFunctions.CancelableInvocation | undefined;
      return forExcel(await compute(name, args, invocation));
    });
  }
}

function inWorker(script: string): Compute {
  const runner = new JobRunner(() => new Worker(script), { evaluate });
  return (name, args, invocation) => {
    const controller = new AbortController();
    if (invocation) invocation.onCanceled = () => controller.abort();
    return runner.run("evaluate", [name, args], { signal: controller.signal }).catch((error) => [[toFault(error)]]);
  };
}

function forExcel(result: Result): unknown[][] {
  const [[first]] = result;
  if (typeof first === "object" && result.length === 1 && result[0].length === 1) throw excelError(first);
  const cells: unknown[][] = result;
  for (const row of cells) {
    for (let j = 0; j < row.length; j++) if (typeof row[j] === "object") row[j] = excelError(row[j] as Fault);
  }
  return cells;
}

// CustomFunctions.Error does not exist yet when this bundle first runs.
function excelError({ error, message }: Fault): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(error === "#N/A" ? notAvailable : invalidValue, message);
}
