import type { ReactNode } from "react";
import type { MenuItem } from "../ui/Menu.tsx";
import { Button } from "../ui/Button.tsx";

/** A command as a button in the header. One that switches something on and off says whether it is `pressed`. */
export function Command({ title, description, choose, pressed }: MenuItem & { pressed?: boolean }): ReactNode {
  return (
    <Button className="quiet header-command" title={description} aria-pressed={pressed} onClick={choose}>
      {title}
    </Button>
  );
}
