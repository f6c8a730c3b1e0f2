import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";

export interface MenuItem {
  title: string;
  description: string;
  choose: () => void;
}

/** A menu whose items explain themselves. Its child is the button that opens it. */
export function Menu({ items, children }: { items: MenuItem[]; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="start" sideOffset={6} collisionPadding={8}>
          {items.map(({ title, description, choose }: MenuItem) => (
            <DropdownMenu.Item key={title} className="menu-item" textValue={title} onSelect={choose}>
              <strong>{title}</strong>
              <span>{description}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
