import type { Calculation } from "../grid/calculation";
import { runBatch, writes, type Answer, type Batch, type Roots } from "./batch";
import type { Report } from "./call-results";
import type { Calls, Send } from "./calls";
import type { Context } from "./context";
import { profileOf } from "./profiles";
import { workbookObject } from "./workbook";

/** Excel on the web refuses a request or an answer of more than this. Reads and writes are held to it in any profile. */
const PAYLOAD_BYTES = 5 * 1024 * 1024;
const CUSTOM_FUNCTIONS = "Microsoft.ExcelServices.CustomFunctions";
/** Office.js calls this by itself as it starts. */
const START_UP = {
  "Microsoft.InternalService.AddinInternalService": {
    type: "AddinInternalService",
    call: { NotifyActionHandlerReady() {} },
  },
};

/** Answers the requests of Excel's API, one after another, and refuses them when Excel would. */
export class Host {
  /** Requests that have not been answered, without those that wait for the end of an edit. */
  working = 0;
  /** Whether the add-in has said that its functions can be called. */
  isReady = false;
  /** Set by the bridge, once Office.js listens. */
  send: Send = () => {};
  /** Called after every request, which may have changed what Univer does not know of, such as a chart. */
  onRequest = (_hasWritten: boolean): void => {};
  private readonly roots: Roots;
  private session = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly context: Context,
    private readonly calculation: Calculation,
    private readonly calls: Calls,
  ) {
    const customFunctions = {
      type: "CustomFunctions",
      call: {
        SetInvocationArrayResults: (reports: Report[]) => calls.receive(reports),
        _SetOsfControlContainerReadyForCustomFunctions: () => {
          this.isReady = true;
          calls.connect((type, message) => this.send(type, message));
        },
      },
    };
    this.roots = {
      workbook: workbookObject(context),
      services: { [CUSTOM_FUNCTIONS]: customFunctions, ...START_UP },
      kept: context.kept,
    };
  }

  /** The add-in's page has gone. Waits for the requests under way, and drops those that wait for the end of an edit. */
  async disconnect(): Promise<void> {
    this.session++;
    this.isReady = false;
    await this.queue;
    await this.calculation.whenSettled();
    this.calls.disconnect();
    this.context.kept.clear();
  }

  async answer(request: string, delayForCellEdit: boolean): Promise<string> {
    const batch: Batch = JSON.parse(request);
    const isHousekeeping =
      Object.values(batch.ObjectPaths).some(({ Name }) => Object.hasOwn(this.roots.services, Name)) ||
      batch.Actions.every(({ Name }) => Name === "_RemoveReference");
    const isNewWorkbook = Object.values(batch.ObjectPaths).some(({ Name }) => Name === "CreateWorkbook");
    const isLimited = profileOf(this.context.switches).limitsAll || !(isHousekeeping || isNewWorkbook);
    // Office.js sends refused results again for a minute, and their cells stay on #BUSY!.
    if (isLimited && isTooLarge(request))
      return refusal("RequestPayloadSizeLimitExceeded", "The request is too large.");
    if (isHousekeeping) return JSON.stringify(runBatch(batch, this.roots));

    const { session } = this;
    while (delayForCellEdit && this.isEditing()) await new Promise((resume) => setTimeout(resume, 50));
    if (session !== this.session) return refusal("GeneralException", "The workbook was closed.");
    this.working++;
    const answer = this.queue.then(() => this.calculation.whenSettled()).then(() => this.run(batch));
    this.queue = answer.finally(() => this.working--);
    return answer;
  }

  private run(batch: Batch): string {
    if (this.isEditing()) return refusal("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
    const answer = JSON.stringify(runBatch(batch, this.roots));
    this.onRequest(writes(batch));
    return isTooLarge(answer) ? refusal("ResponsePayloadSizeLimitExceeded", "The response is too large.") : answer;
  }

  private isEditing(): boolean {
    return this.context.switches.editing || this.context.grid.workbook.isCellEditing();
  }
}

function refusal(Code: string, Message: string): string {
  return JSON.stringify({ Results: [], Error: { Code, Message } } satisfies Answer);
}

function isTooLarge(payload: string): boolean {
  // A character takes at most three bytes, and counting them is slow.
  return 3 * payload.length > PAYLOAD_BYTES && new Blob([payload]).size > PAYLOAD_BYTES;
}
