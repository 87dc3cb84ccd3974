import { Button, Link, SearchBox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { helpPathOf } from "../../../functions/catalog";
import { argumentNames, keyword, type Spec } from "../../../functions/cells";
import { FAMILIES } from "../../../functions/families";
import { callFunction } from "../../../functions/runtime/client";
import { Notice } from "../../ui/notice";
import { useAction } from "../../ui/use-action";
import { insertSheet } from "../../excel";
import { NAMESPACE } from "../../../workbook/formula/spelling";
import { exampleSheet } from "./example-sheet";

export function FunctionList(): ReactElement {
  const [search, setSearch] = useState("");
  const families = FAMILIES.map(({ title, specs }) => ({
    title,
    specs: specs.filter(({ id, about }) => keyword(NAMESPACE + id + title + about).includes(keyword(search))),
  })).filter(({ specs }) => specs.length > 0);

  return (
    <div className="stack">
      <SearchBox
        className="wide"
        aria-label="Search the functions"
        placeholder="Search"
        value={search}
        onChange={(_, { value }) => setSearch(value)}
      />
      {families.map(({ title, specs }) => (
        <section key={title} className="stack">
          <h2>{title}</h2>
          {specs.map((spec) => (
            <FunctionCard key={spec.id} spec={spec} />
          ))}
        </section>
      ))}
      {families.length === 0 && <p role="status">No function matches that.</p>}
    </div>
  );
}

function FunctionCard({ spec }: { spec: Spec }): ReactElement {
  const action = useAction();
  const insert = async () => {
    const args = argumentNames(spec).map((name) => spec.example.args[name] ?? null);
    await insertSheet(exampleSheet(spec, await callFunction(spec.id, args)));
  };
  return (
    <div className="stack tight">
      <h3>
        {NAMESPACE}.{spec.id}
      </h3>
      <p>{spec.about}</p>
      <div className="row">
        <Button
          size="small"
          aria-label={`Insert example of ${spec.id}`}
          data-busy={action.busy || undefined}
          disabledFocusable={action.busy}
          onClick={() => action.run(insert)}
        >
          Insert example
        </Button>
        <Link href={helpPathOf(spec.id)} target="_blank" rel="noreferrer" aria-label={`Help on ${spec.id}`}>
          Help
        </Link>
      </div>
      {action.failure && <Notice intent="error">{action.failure}</Notice>}
    </div>
  );
}
