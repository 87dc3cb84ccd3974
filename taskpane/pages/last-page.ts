/** A reload of the pane goes back to the wizard that was open. A browser may bar storage, and then it goes Home. */
import { editPage, WIZARD_PAGES, type Page, type Place } from ".";
import { workbookAddress } from "../excel";
import { WIZARDS } from "../wizards";

const key = () => `supply-planner.page.${workbookAddress() ?? ""}`;

export function rememberPage(page: Page | undefined): void {
  try {
    sessionStorage.setItem(key(), JSON.stringify(page?.place ?? {}));
  } catch {
    // There is nothing to go back to, then.
  }
}

export function lastPage(): Page | undefined {
  try {
    const { wizard: title, plan }: Partial<Place> = JSON.parse(sessionStorage.getItem(key()) ?? "{}");
    const wizard = WIZARDS.find((each) => each.title === title);
    return wizard && plan ? editPage({ ...plan, wizard }) : WIZARD_PAGES.find((page) => page.title === title);
  } catch {
    return undefined;
  }
}
