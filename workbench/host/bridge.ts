/** `window.external`, through which Office.js talks to Excel for Windows. Its numbers are those of Office.js. */
import type { Switches } from "../switches";
import type { Host } from "./host";
import { NotImplemented } from "./objects";
import { adaptPage, profileOf } from "./profiles";

const METHOD = { getFile: 77, getSlice: 80, closeFile: 81, runBatch: 93 };
const EVENT = { selectionChanged: 2, message: 33, ribbonCommand: 39 };
const STATUS = { success: 0, notSupported: 5000, internalError: 5001 };
const CUSTOM_FUNCTION_MESSAGE = 1;
const DELAY_FOR_CELL_EDIT = 64;
const MOST_OPEN_FILES = 2;

const REQUIREMENT_SETS = {
  excelapi: "1.12",
  sharedruntime: "1.1",
  customfunctions: "1.7",
  customfunctionsruntime: "1.4",
  delayforcelledit: "1.1",
  documentevents: "1.1",
  compressedfile: "1.1",
  file: "1.1",
};

const THEMES = {
  light: {
    bodyBackgroundColor: 0xffffff,
    bodyForegroundColor: 0x242424,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0x242424,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xffffff,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xffffff,
  },
};

/** Arrays cross the real bridge as COM arrays. */
const comArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
type Done = (answer: unknown) => void;
type Handler = (event: number, payload: unknown) => void;

export interface Bridge {
  /** A new one for each load of the add-in's page. */
  createExternal(): object;
  /** The add-in's page has gone. */
  close(): void;
  selectionChanged(): void;
}

export function createBridge(host: Host, switches: Switches, saveFile: () => Uint8Array): Bridge {
  const handlers = new Map<number, Handler>();
  const files = new Map<number, Uint8Array>();
  let lastFile = 0;

  // Office.js keeps the handler in the add-in's page, so an exception in it must not reach the calculation.
  const raise = (event: number, payload: unknown) => queueMicrotask(() => handlers.get(event)?.(event, payload));
  host.send = (type, message) =>
    raise(EVENT.message, comArray([comArray([CUSTOM_FUNCTION_MESSAGE, type, "", JSON.stringify(message), "", false])]));

  async function execute(method: number, parameters: unknown[]): Promise<unknown[]> {
    if (method === METHOD.runBatch) {
      const [, , , , request, , flags] = parameters[0] as [unknown, unknown, unknown, unknown, string, unknown, number];
      const answer = await host.answer(request, (flags & DELAY_FOR_CELL_EDIT) !== 0);
      return [STATUS.success, comArray([200, comArray([]), answer])];
    }
    const [handle, offset, size] = parameters as number[];
    if (method === METHOD.getFile) {
      if (parameters[0] !== 5) throw new NotImplemented("any file type but Compressed");
      if (!profileOf(switches).givesFile) return [STATUS.notSupported];
      if (files.size >= MOST_OPEN_FILES) return [STATUS.internalError];
      const bytes = saveFile();
      files.set(++lastFile, bytes);
      return [STATUS.success, lastFile, bytes.length];
    }
    if (method === METHOD.getSlice) {
      const slice = files.get(handle)?.subarray(offset, offset + size);
      return slice ? [STATUS.success, comArray([...slice]), slice.length] : [STATUS.internalError];
    }
    if (method === METHOD.closeFile) return [files.delete(handle) ? STATUS.success : STATUS.internalError];
    throw new NotImplemented(`method ${method} of the Common API`);
  }

  const context = {
    GetAppType: () => 1, // Excel
    GetSolutionRef: () => "add-in",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetHostFullVersion: () => "16.0.17000.1000",
    GetSupportedMatrix: () => JSON.stringify(REQUIREMENT_SETS),
    GetOfficeThemeInfo() {
      const { theme } = profileOf(switches);
      if (theme === "throws") throw new Error("The theme cannot be read.");
      return JSON.stringify(theme === "missing" ? null : THEMES[switches.dark ? "dark" : "light"]);
    },
    GetSettings: () => ({ Read() {}, Write() {} }),
  };

  const external = {
    // The last part flags a shared runtime with custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    /** Called by the workbench's own script in the add-in's page. */
    started: (page: typeof globalThis) => adaptPage(page, profileOf(switches)),
    Execute(method: number, parameters: unknown[], done: Done) {
      void execute(method, parameters)
        .catch((error) => (reportError(error), [STATUS.notSupported]))
        .then((answer) => setTimeout(done, 0, comArray(answer)));
    },
    RegisterEvent(event: number, _target: string, handler: Handler, done: Done) {
      const isKnown = Object.values(EVENT).includes(event);
      if (isKnown) handlers.set(event, handler);
      else reportError(new NotImplemented(`event ${event} of the Common API`));
      setTimeout(done, 0, isKnown ? STATUS.success : STATUS.notSupported);
    },
    UnregisterEvent(event: number, _target: string, done: Done) {
      handlers.delete(event);
      setTimeout(done, 0, STATUS.success);
    },
  };

  function close(): void {
    handlers.clear();
    files.clear();
    host.isReady = false;
  }

  return {
    createExternal() {
      close();
      return { ...external };
    },
    close,
    selectionChanged: () => raise(EVENT.selectionChanged, comArray([])),
  };
}
