import { type ReactNode, useMemo } from "react";
import { type Lab, useLab } from "../../state/store.ts";
import { withView } from "../../state/view.ts";
import { fileName } from "../../ui/download.ts";
import { type Text, TextFile } from "./TextFile.tsx";
import { jsonText } from "../../../report/facts.ts";

export function ScenePane(): ReactNode {
  const scene = useLab((lab: Lab) => lab.scene);
  const view = useLab((lab: Lab) => lab.view);
  const file = useMemo((): Text => {
    const name = fileName({ title: scene.title ?? "" }, "scene", "json");
    return { name, type: "application/json", text: jsonText(withView(scene, view)) };
  }, [scene, view]);
  return (
    <>
      <div className="export-options">
        <p>The potential, the window and the view, in one file.</p>
        <p className="export-hint aside">
          Drop it on this page to open it again, or give it to <code>qnm-lab solve</code>.
        </p>
      </div>
      <TextFile file={file} />
    </>
  );
}
