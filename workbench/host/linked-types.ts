/** The grid has no linked data types, such as Geography, so a text that starts with this mark stands for one. */
export const LINKED = "\ue000";

/** What the cell shows, if it stands for a linked data type. */
export function linkedText(value: unknown): string | undefined {
  return typeof value === "string" && value.startsWith(LINKED) ? value.slice(LINKED.length) : undefined;
}

/** The `Excel.LinkedEntityCellValue` that a custom function gets. */
export function linkedEntity(text: string): object {
  const id = { serviceId: 536870912, entityId: text, culture: "en-US" };
  return { type: "LinkedEntity", basicType: "Error", basicValue: "#VALUE!", id, text };
}
