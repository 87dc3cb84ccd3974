import { decimalMarkOf, parseNumber } from "../../../functions/cells";

test.each([
  [["1,200.50", "1.200,50", "1 200,5", "1\u00a0200.5", "1\u202f200,50", "1'200.5", "1’200.50", "１２００．５"], 1200.5],
  [["1,234,567", "1.234.567", "1 234 567", "12,34,567", "1.234567e6", "1,234567E+06"], 1_234_567],
  [["$20", "$ 20.00", "20 €", "20,00€", "US$20", "R$ 20,00", "EUR 20", "20 usd", "CHF 20", "20 kr", "+20", "'20"], 20],
  [["(5)", "($5.00)", "$(5)", "-$5", "$-5", "5-", "5,00 €-", "−5", "- 5", "(5 €)"], -5],
  [["98%", "98 %", "98,0%", ".98", "0,98", "9.8E-1", "0.980"], 0.98],
  [["0", "0,000", "$ -", "-0", "00"], 0],
  [["1234.567", "1234,567"], 1234.567],
  [["4.000E+03", "4,000.", "4 000", "004000"], 4000],
])("%j are read as %d", (texts, value) => {
  expect(texts.map((text) => parseNumber(text))).toEqual(texts.map(() => value));
});

test.each([
  ...["See quote 93", "12 kg", "5 days", "P12", "1-2", "1/2", "3/4/12", "1.2.3", "1,23,4", "1 2", "12 34", "10-20"],
  ...["-", ".", "%", "$", "e5", "1e", "1e999", "--5", "(5", "(-5)", "5)", "$5%", "$5€", "0x10", "Infinity", "NaN"],
  ...["5²", "½", "~5", "<5", "5k", "1,234.567,8", "1.234 567", "1,2345.6", "12:30", "#N/A", "TRUE"],
])("%j is no number", (text) => {
  expect(parseNumber(text)).toBeUndefined();
});

test.each(["4,000", "4.000", "$123,456", "(1.500)"])("%j is ambiguous until the decimal mark is known", (text) => {
  expect(parseNumber(text)).toBe("ambiguous");
  const ratio = Number(parseNumber(text, ".")) / Number(parseNumber(text, ","));
  expect(ratio).toBeCloseTo(text.includes(",") ? 1000 : 0.001, 9);
});

test("a column's text shows its decimal mark, unless it shows both", () => {
  expect(decimalMarkOf(["4,000", "1,200.50"])).toBe(".");
  expect(decimalMarkOf(["4.000", "2,5"])).toBe(",");
  expect(decimalMarkOf(["4.000", "1.000.000"])).toBe(",");
  expect(decimalMarkOf(["4,000", 2.5, "12", "see 1.5"])).toBeUndefined();
  expect(decimalMarkOf(["2.5", "2,5"])).toBeUndefined();
});
