/** What Excel learns of an add-in from its manifest and its functions.json. */
export interface Addin {
  id: string;
  version: string;
  name: string;
  namespace: string;
  functions: FunctionMetadata[];
  /** Whether an error among the inputs is passed to the function, rather than made its result. */
  acceptsErrors: boolean;
}

export interface FunctionMetadata {
  id: string;
  name: string;
  description?: string;
  parameters: { name: string; description?: string; type?: string; dimensionality?: string; optional?: boolean }[];
  options?: { cancelable?: boolean };
}

export const ADDIN_PAGE = "/addin/taskpane.html";

export async function loadAddin(): Promise<Addin> {
  const [manifestText, metadataText] = await Promise.all(["/manifest.xml", "/addin/functions.json"].map(download));
  const manifest = new DOMParser().parseFromString(manifestText, "text/xml");
  const metadata: { functions: FunctionMetadata[]; allowErrorForDataTypeAny?: boolean } = JSON.parse(metadataText);
  const attribute = (selector: string, name: string) => manifest.querySelector(selector)?.getAttribute(name) ?? "";

  for (const { id, parameters } of metadata.functions) {
    const other = parameters.find(({ type = "any", dimensionality }) => type !== "any" || dimensionality !== "matrix");
    if (other) throw new Error(`The workbench passes only any[][] arguments, and ${other.name} of ${id} is not one.`);
  }
  return {
    id: manifest.querySelector("Id")?.textContent ?? "",
    version: manifest.querySelector("Version")?.textContent ?? "",
    name: attribute("DisplayName", "DefaultValue"),
    namespace: attribute(`ShortStrings > [id="${attribute("Namespace", "resid")}"]`, "DefaultValue"),
    functions: metadata.functions,
    acceptsErrors: metadata.allowErrorForDataTypeAny === true,
  };
}

async function download(path: string): Promise<string> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} is missing. Run "npm run build".`);
  return response.text();
}
