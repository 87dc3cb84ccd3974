import { toValue } from "../../../functions/cells/grid";

const RICH = { basicType: "Error", basicValue: "#VALUE!" };

test.each(["Entity", "LinkedEntity"])("a data type of the kind %s is the text that it shows", (type) => {
  expect(toValue({ type, ...RICH, text: "France" })).toBe("France");
});

test.each(["WebImage", "LinkedEntity"])("a %s with no text is an error, and not the text of one", (type) => {
  expect(toValue({ type, ...RICH })).toEqual({ message: "#VALUE!" });
});
