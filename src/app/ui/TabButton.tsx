import "./tabs.css";
import { Tabs } from "radix-ui";
import type { MouseEvent, ReactNode } from "react";

/** Radix focuses a pressed tab by script, for which a browser would draw the keyboard's ring. */
function focusWithoutRing({ button, currentTarget }: MouseEvent<HTMLElement>): void {
  if (button === 0) currentTarget.focus({ focusVisible: false });
}

export function TabButton({ value, children }: { value: string; children: ReactNode }): ReactNode {
  return (
    <Tabs.Trigger className="tab" value={value} onMouseDown={focusWithoutRing}>
      {children}
    </Tabs.Trigger>
  );
}
