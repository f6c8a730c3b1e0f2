import type { ComponentProps, ReactNode } from "react";
import { Icon, type IconName } from "./Icon.tsx";

type Props = ComponentProps<"button">;

/** A button with words, and perhaps an icon before them. `className` adds to its look, as `primary` and `quiet` do. */
export function Button({ className = "", icon, children, ...button }: Props & { icon?: IconName }): ReactNode {
  return (
    <button type="button" className={`button ${className}`} {...button}>
      {icon && <Icon name={icon} />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}

/** A quiet button without words. A screen reader says its `label`. */
export function IconButton({ label, className = "", ...button }: Props & { icon: IconName; label: string }): ReactNode {
  return <Button className={`quiet ${className}`} aria-label={label} {...button} />;
}
