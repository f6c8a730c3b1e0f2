import type { ReactNode } from "react";
import { Button, IconButton } from "./Button.tsx";

interface Props {
  /** News, and not a problem. */
  calm?: boolean;
  action?: { title: string; choose: () => void };
  dismiss: (() => void) | undefined;
  children: ReactNode;
}

export function Notice({ calm = false, action, dismiss, children }: Props): ReactNode {
  return (
    <div className={calm ? "notice calm" : "notice"}>
      <p role={calm ? "status" : "alert"}>{children}</p>
      {action && <Button onClick={action.choose}>{action.title}</Button>}
      {dismiss && <IconButton icon="close" label="Dismiss" onClick={dismiss} />}
    </div>
  );
}
