import { storedFunctionName } from "../../workbook/formula/stored";
import type { Package } from "../../workbook/new-package";
import { DRAWING, element, RELATIONSHIPS } from "../../workbook/write-xml";
import { escapeXml } from "../../workbook/xml";
import type { AddinModel } from "./model";

const SCHEMAS = "http://schemas.microsoft.com/office";
const TASKPANES = "xl/webextensions/taskpanes.xml";

/** Writes the parts that tie a workbook to an add-in, as desktop Excel does for one that is sideloaded. */
export function addAddin(file: Package, addin: AddinModel, settings: Record<string, unknown> = {}): void {
  const ids = addin.functionIds.map((id) =>
    element("we:customFunctionIds", {}, escapeXml(storedFunctionName(addin, id))),
  );
  const extension = (uri: string, content: string) => element("a:ext", { "xmlns:a": DRAWING, uri }, content);
  const webextension = element(
    "we:webextension",
    { "xmlns:we": `${SCHEMAS}/webextensions/webextension/2010/11`, id: `{${addin.id.toUpperCase()}}` },
    element("we:reference", { id: addin.id, version: addin.version, store: "developer", storeType: "Registry" }),
    "<we:alternateReferences/>",
    element(
      "we:properties",
      {},
      Object.entries(settings).map(([name, value]) => element("we:property", { name, value: JSON.stringify(value) })),
    ),
    "<we:bindings/>",
    element("we:snapshot", { "xmlns:r": RELATIONSHIPS }),
    element(
      "we:extLst",
      {},
      extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", '<we:containsCustomFunctions val="1"/>'),
      extension("{7C84B067-C214-45C3-A712-C9D94CD141B2}", element("we:customFunctionIdList", {}, ids)),
    ),
  );
  const kind = (name: string) => ({
    contentType: `application/vnd.ms-office.${name}+xml`,
    relationship: `${SCHEMAS}/2011/relationships/${name}`,
  });
  const id = file.add(TASKPANES, "xl/webextensions/webextension1.xml", kind("webextension"), webextension);
  const pane = element(
    "wetp:taskpane",
    { dockstate: "right", visibility: 0, width: 350, row: 0 },
    element("wetp:webextensionref", { "xmlns:r": RELATIONSHIPS, "r:id": id }),
  );
  const panes = element("wetp:taskpanes", { "xmlns:wetp": `${SCHEMAS}/webextensions/taskpanes/2010/11` }, pane);
  file.add("", TASKPANES, kind("webextensiontaskpanes"), panes);
}
