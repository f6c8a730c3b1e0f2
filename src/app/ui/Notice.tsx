import type { ReactNode } from "react";
import { Icon } from "./Icon.tsx";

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
      {action && (
        <button type="button" className="button" onClick={action.choose}>
          <span>{action.title}</span>
        </button>
      )}
      {dismiss && (
        <button type="button" className="button quiet" aria-label="Dismiss" onClick={dismiss}>
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}
