import { Button } from "@fluentui/react-components";
import { lazy, Suspense, type ReactElement } from "react";
import { editPage, type Page } from ".";
import { Boundary } from "../ui/boundary";

const PlanList = lazy(async () => ({ default: (await import("../plans/plan-list")).PlanList }));

interface Props {
  wizards: readonly Page[];
  tools: readonly Page[];
  /** The page that the user came back from, whose button takes the focus. */
  from?: Page;
  open(page: Page): void;
}

export function Home({ wizards, tools, from, open }: Props): ReactElement {
  const button = (page: Page) => (
    <li key={page.title}>
      <Button appearance="subtle" className="destination" autoFocus={page === from} onClick={() => open(page)}>
        <page.icon />
        <span>
          <strong>{page.title}</strong> <span className="hint">{page.about}</span>
        </span>
      </Button>
    </li>
  );
  return (
    <main className="page">
      <div className="content stack">
        <h1>What do you want to plan?</h1>
        <Boundary>
          <Suspense fallback={<span data-busy hidden />}>
            <PlanList focused={from?.place?.plan?.id} edit={(plan) => open(editPage(plan))} />
          </Suspense>
        </Boundary>
        {[...new Set(wizards.map(({ job }) => job))].map((job) => (
          <section key={job} className="stack tight">
            <h2 className="job">{job}</h2>
            <ul className="destinations">{wizards.filter((page) => page.job === job).map(button)}</ul>
          </section>
        ))}
      </div>
      <nav className="tools" aria-label="Tools">
        {tools.map((page) => (
          <Button
            key={page.title}
            size="small"
            appearance="subtle"
            icon={{ children: <page.icon /> }}
            title={page.about}
            aria-label={`${page.title} – ${page.about}`}
            autoFocus={page === from}
            onClick={() => open(page)}
          >
            {page.title}
          </Button>
        ))}
      </nav>
    </main>
  );
}
