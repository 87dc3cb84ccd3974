import { Button, FluentProvider, Spinner } from "@fluentui/react-components";
import { ArrowLeftRegular } from "@fluentui/react-icons/svg/arrow-left";
import { Suspense, useEffect, useRef, useState, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { Boundary } from "./ui/boundary";
import { whenReady } from "./excel";
import { Home } from "./pages/home";
import { TOOLS, WIZARD_PAGES, type Page } from "./pages";
import { lastPage, rememberPage } from "./pages/last-page";
import "./ui/pane.css";
import { DARK_THEME, DarkContext, LIGHT_THEME, useOfficeIsDark } from "./ui/theme";

export function mount(root: HTMLElement): void {
  void whenReady().then(() => createRoot(root).render(<App />));
}

function App(): ReactElement {
  const dark = useOfficeIsDark();
  const [{ page, from }, go] = useState<{ page?: Page; from?: Page }>(() => ({ page: lastPage() }));
  useEffect(() => rememberPage(page), [page]);
  return (
    <FluentProvider theme={dark ? DARK_THEME : LIGHT_THEME} style={{ colorScheme: dark ? "dark" : "light" }}>
      <DarkContext.Provider value={dark}>
        {page ? (
          <Frame page={page} back={() => go({ from: page })} />
        ) : (
          <Home wizards={WIZARD_PAGES} tools={TOOLS} from={from} open={(next) => go({ page: next })} />
        )}
      </DarkContext.Provider>
    </FluentProvider>
  );
}

function Frame({ page, back }: { page: Page; back(): void }): ReactElement {
  const title = useRef<HTMLHeadingElement>(null);
  useEffect(() => title.current?.focus(), []);
  return (
    <main className="page">
      <div className="title-bar row">
        <Button appearance="subtle" icon={<ArrowLeftRegular />} aria-label="Home" title="Home" onClick={back} />
        <h1 ref={title} tabIndex={-1}>
          {page.title}
        </h1>
      </div>
      <div className="content">
        <Boundary>
          <Suspense fallback={<Spinner size="small" label="Loading" data-busy />}>
            <page.content />
          </Suspense>
        </Boundary>
      </div>
    </main>
  );
}
