import { DropdownMenu } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { useBackCloses } from "./back.ts";
import { useNarrow } from "./useNarrow.ts";

export interface MenuItem {
  title: string;
  description: string;
  choose: () => void;
}

/** A menu whose items explain themselves. Its child is the button that opens it. */
export function Menu({ items, children }: { items: MenuItem[]; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const narrow = useNarrow();
  useBackCloses(open && narrow, () => setOpen(false));
  // An item acts once the button has the focus again, so that a dialog that it opens can give the focus back there.
  const chosen = useRef<() => void>(undefined);
  const act = (): void => {
    if (chosen.current) queueMicrotask(chosen.current);
    chosen.current = undefined;
  };
  return (
    <DropdownMenu.Root modal={false} open={open} onOpenChange={setOpen}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu"
          tabIndex={0}
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={act}
        >
          {items.map(({ title, description, choose }: MenuItem) => (
            <DropdownMenu.Item
              key={title}
              className="menu-item"
              textValue={title}
              onSelect={() => (chosen.current = choose)}
            >
              <strong>{title}</strong>
              <span>{description}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
