import { ICommandService, LexerTreeBuilder } from "../libraries";
import type { Grid } from "./grid";

/** The commands after which Univer rewrites the references in formulas. */
const MOVES = /^sheet\.command\.(set-worksheet-name|(insert|remove|move|delete)-)/;
/** Of Univer's `sequenceNodeType`. */
const TEXT = 2;

/** When Univer rewrites a formula, it writes the text `"a ""b"""` as `"a "b""`, which Excel could not read. */
export function keepQuotesInMovedFormulas(grid: Grid): void {
  const commands = grid.injector.get(ICommandService);
  const lexer = grid.injector.get(LexerTreeBuilder);
  const [split, shift] = [lexer.sequenceNodesBuilder.bind(lexer), lexer.moveFormulaRefOffset.bind(lexer)];
  let [isMoving, isShifting] = [false, false];
  commands.beforeCommandExecuted(({ id }) => void (isMoving ||= MOVES.test(id)));
  commands.onCommandExecuted(({ id }) => void (isMoving &&= !MOVES.test(id)));

  lexer.sequenceNodesBuilder = (formula) =>
    split(formula)?.map((node) =>
      isMoving && !isShifting && typeof node !== "string" && node.nodeType === TEXT
        ? { ...node, token: node.token.replace(/"(.*)"/s, (_, text) => `"${text.replaceAll('"', '""')}"`) }
        : node,
    );
  // This one doubles the quotes by itself.
  lexer.moveFormulaRefOffset = (...args) => {
    isShifting = true;
    try {
      return shift(...args);
    } finally {
      isShifting = false;
    }
  };
}
