import "../../ui/tabs.css";
import "./help.css";
import { Tabs } from "radix-ui";
import type { ComponentType, ReactNode } from "react";
import { closeDialog } from "../../state/dialogs.ts";
import { TabButton } from "../../ui/TabButton.tsx";
import { Modal } from "../../ui/Modal.tsx";
import { BIBTEX, PAPER, SOFTWARE } from "./citation.ts";
import { Meaning, Name } from "./Definition.tsx";
import { type Entry, GLOSSARY } from "../../ui/glossary.ts";
import { GESTURES, type Gesture, SHORTCUTS, type Shortcut } from "./shortcuts.ts";

function Shortcuts(): ReactNode {
  return (
    <div className="help-keys">
      {Object.entries(SHORTCUTS).map(([place, shortcuts]: [string, Shortcut[]]) => (
        <section key={place} data-place={place}>
          <h3 className="eyebrow">{place}</h3>
          <dl>
            {shortcuts.map(([keys, effect]: Shortcut) => (
              <div key={effect}>
                <dt>
                  {keys.map((key: string) => (
                    <kbd key={key}>{key.replace("-", "−")}</kbd>
                  ))}
                </dt>
                <dd>{effect}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}

function Gestures(): ReactNode {
  return (
    <table className="help-gestures">
      <thead>
        <tr>
          {["To", "With a mouse", "With a finger"].map((heading: string) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {GESTURES.map(([aim, mouse, finger]: Gesture) => (
          <tr key={aim}>
            <th scope="row">{aim}</th>
            <td>{mouse}</td>
            <td>{finger}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Glossary(): ReactNode {
  return (
    <dl className="help-glossary">
      {Object.values(GLOSSARY).map((entry: Entry) => (
        <div key={entry.name}>
          <dt>
            <Name entry={entry} />
          </dt>
          <dd>
            <Meaning entry={entry} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Citing(): ReactNode {
  return (
    <div className="help-citing">
      <p>
        Please cite {SOFTWARE.title}, version {SOFTWARE.version}, and the paper whose method it implements:{" "}
        {PAPER.authors.join(", ")}, <cite>{PAPER.title}</cite> ({PAPER.year}),{" "}
        <a href={`https://arxiv.org/abs/${PAPER.eprint}`} target="_blank" rel="noreferrer">
          arXiv:{PAPER.eprint}
        </a>
        .
      </p>
      <p>Give the scene’s link with any number that you quote, so that a reader can compute it again.</p>
      <pre>{BIBTEX}</pre>
      <p>
        QNM Lab is under the MIT licence, and includes others’ code and fonts under{" "}
        <a href="./licences.txt" target="_blank" rel="noopener">
          their own licences
        </a>
        .
      </p>
    </div>
  );
}

const TOPICS: Record<string, ComponentType> = { Shortcuts, Gestures, Glossary, "How to cite": Citing };

export function HelpDialog(): ReactNode {
  const first = matchMedia("(pointer: coarse)").matches ? 1 : 0;
  return (
    <Modal title="Help" className="help" close={closeDialog}>
      <Tabs.Root defaultValue={String(first)}>
        <div className="tab-bar">
          <Tabs.List className="tab-list" aria-label="Topics">
            {Object.keys(TOPICS).map((name: string, k: number) => (
              <TabButton key={name} value={String(k)}>
                {name}
              </TabButton>
            ))}
          </Tabs.List>
        </div>
        {Object.values(TOPICS).map((Topic: ComponentType, k: number) => (
          <Tabs.Content key={k} className="help-topic" value={String(k)}>
            <Topic />
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </Modal>
  );
}
