import { FAN, WEEKS, CLEAN, MONDAY, read, under, transpose, split } from "./support";

describe.each([
  ["W1|W2|W3|W4|W5|W6", "week"],
  ["KW 50|KW 51|KW 52|KW 1|KW 2|KW 3", "week"],
  ["2020-W51|2020-W52|2020-W53|2021-W01|2021-W02|2021-W03", "week"],
  ["KW51/2023|KW52/2023|KW01/2024|KW02/2024|KW03/2024|KW04/2024", "week"],
  ["Semaine 7|Semaine 8|Semaine 9|Semaine 10|Semaine 11|Semaine 12", "week"],
  ["202350|202351|202352|202401|202402|202403", "week"],
  ["45292|45299|45306|45313|45320|45327", "week"],
  ["01/01/2024|08/01/2024|15/01/2024|22/01/2024|29/01/2024|05/02/2024", "week"],
  ["w/c 1/1/24|w/c 1/8/24|w/c 1/15/24|w/c 1/22/24|w/c 1/29/24|w/c 2/5/24", "week"],
  ["18-Dec|25-Dec|1-Jan|8-Jan|15-Jan|22-Jan", "week"],
  ["1-7 Jan|8-14 Jan|15-21 Jan|22-28 Jan|29 Jan-4 Feb|5-11 Feb", "week"],
  ["Jan 1-7|Jan 8-14|Jan 15-21|Jan 22-28|Jan 29-Feb 4|Feb 5-11", "week"],
  ["01.01.-07.01.|08.01.-14.01.|15.01.-21.01.|22.01.-28.01.|29.01.-04.02.|05.02.-11.02.", "week"],
  ["du 1 au 7 mai|du 8 au 14 mai|du 15 au 21 mai|du 22 au 28 mai|du 29 mai au 4 juin|du 5 au 11 juin", "week"],
  ["Week to 7 Jan|Week to 14 Jan|Week to 21 Jan|Week to 28 Jan|Week to 4 Feb|Week to 11 Feb", "week"],
  ["Jan W1|Jan W2|Jan W3|Jan W4|Feb W1|Feb W2", "week"],
  ["2023010|2023011|2023012|2024001|2024002|2024003", "month"],
  ["Jan-Mar 23|Apr-Jun 23|Jul-Sep 23|Oct-Dec 23|Jan-Mar 24|Apr-Jun 24", "quarter"],
  ["H1 2022|H2 2022|H1 2023|H2 2023|H1 2024|H2 2024", undefined],
  ["2018/19|2019/20|2020/21|2021/22|2022/23|2023/24", "year"],
  ["Oct|Nov|Dec|Jan|Feb|Mar", "month"],
  ["Oct-23|Nov-23|Dec-23|Jan-24|Feb-24|Mar-24", "month"],
  ["Okt 2023|45231|Dez 2023|45292|45323|Mrz 2024", "month"],
  ["janv. 2024|févr. 2024|mars 2024|avr. 2024|mai 2024|juin 2024", "month"],
  ["julio|agosto|septiembre|octubre|noviembre|diciembre", "month"],
  ["2023-10|2023-11|2023-12|2024-01|2024-02|2024-03", "month"],
  ["10.2023|11.2023|12.2023|01.2024|02.2024|03.2024", "month"],
  ["202310|202311|202312|202401|202402|202403", "month"],
  ["01/01/2024|01/02/2024|01/03/2024|01/04/2024|01/05/2024|01/06/2024", "month"],
  ["2024-01-31|2024-02-29|2024-03-31|2024-04-30|2024-05-31|2024-06-30", "month"],
  ["Sales Oct FY24|Sales Nov FY24|Sales Dec FY24|Sales Jan FY24|Sales Feb FY24|Sales Mar FY24", "month"],
  ["Jan|Febuary|Mar|Apr|May|Jun", "month"],
  ["Q3 2023|Q4 2023|Q1 2024|Q2 2024|Q3 2024|Q4 2024", "quarter"],
  ["T3 2023|T4 2023|T1 2024|T2 2024|T3 2024|T4 2024", "quarter"],
  ["t-5|t-4|t-3|t-2|t-1|t", undefined],
  ["3Q23|4Q23|1Q24|2Q24|3Q24|4Q24", "quarter"],
  ["2019|2020|2021|2022|2023|2024", "year"],
  ["03/01/2024|03/02/2024|03/03/2024|03/04/2024|03/05/2024|03/06/2024", "day"],
  ["2024-01-03|2024-01-04|2024-01-05|2024-01-08|2024-01-09|2024-01-10", "day"],
  ["Period 1|Period 2|Period 3|Period 4|Period 5|Period 6", undefined],
  ["1|2|3|4|5|6", undefined],
])("periods headed %s", (text, unit) => {
  const headers = split(text);
  const newestFirst = under(headers).map(([name, ...cells]) => [name, ...cells.reverse()]);
  const down = transpose(under(headers)).with(0, ["Period", "Fan", "Lamp"]);

  test("are read quietly: across, newest first and down the page", () => {
    for (const cells of [under(headers), newestFirst, down])
      expect(read(cells)).toMatchObject({ sales: CLEAN, unit, periods: headers, said: "" });
  });
});

test("dates give each period's start and the season", () => {
  const months = read(under(split("Oct-23|Nov-23|Dec-23|Jan-24|Feb-24|Mar-24")));
  expect(months).toMatchObject({ season: 12, starts: [45200, 45231, 45261, MONDAY, 45323, 45352] });
  expect(read(under(WEEKS.map((week) => `2024-${week}`)))).toMatchObject({
    season: 52,
    starts: FAN.map((_, at) => MONDAY + 7 * at),
  });
  expect(read(under([0, 1, 2, 3, 4, 7].map((day) => MONDAY + day))).season).toBe(5);
});
