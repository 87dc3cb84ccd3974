// An add-in for testing the host and taskpane/excel. Its functions show what they were given, and wait when told to.
import * as excel from "../../../../taskpane/excel";

const held: { value: unknown; cancelled: boolean; release(): void }[] = [];
Object.assign(window, { excel, held });

CustomFunctions.associate("ECHO", (cells) => cells);
CustomFunctions.associate("SHOW", (...args) =>
  JSON.stringify(args.slice(0, -1), (_, value) => (value?.type === "Error" ? `error ${value.basicValue}` : value)),
);
CustomFunctions.associate("COUNT_TO", ([[count]]) => Array.from({ length: count }, (_, index) => [index + 1]));
CustomFunctions.associate("FAIL", ([[how]]) => {
  const error = (code) => new CustomFunctions.Error(code, "Mend this.");
  if (how === "one cell") return [[1], [error("#VALUE!")], [NaN]];
  if (how === "ragged") return [[1], [2, 3]];
  throw how === "raw" ? new Error("Not for users.") : error(how.slice(1));
});
CustomFunctions.associate("HOLD", (cells, invocation) => {
  return new Promise((resolve) => {
    const call = { value: cells[0][0], cancelled: false, release: () => resolve(cells) };
    invocation.onCanceled = () => (call.cancelled = true);
    held.push(call);
  });
});
