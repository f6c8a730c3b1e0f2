import { Component, type ReactNode } from "react";
import { Failure } from "./Failure.tsx";
import type { Faults } from "./faults.ts";
import { failedToLoad } from "./reload.ts";

interface Props {
  /** The subject of "… stopped working". */
  name: string;
  /** Closes a part that has no room of its own on the page, such as a dialog. Its failure then floats. */
  dismiss?: () => void;
  children: ReactNode;
}

type State = Pick<Faults, "fault">;

const failed = new Set<ErrorBoundary>();

/** For when what they failed on has changed. */
export function retryFailedParts(): void {
  for (const boundary of failed) boundary.retry();
}

/** Keeps a fault in one part of the page from taking the rest, and the scene, with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { fault: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { fault: { error } };
  }

  override componentDidCatch(error: unknown): void {
    if (!failedToLoad(error)) failed.add(this);
  }

  override componentWillUnmount(): void {
    failed.delete(this);
  }

  retry(): void {
    failed.delete(this);
    this.setState({ fault: undefined });
  }

  override render(): ReactNode {
    const { name, dismiss, children } = this.props;
    if (!this.state.fault) return children;
    return (
      <Failure name={name} error={this.state.fault.error} retry={() => this.retry()} dismiss={dismiss}>
        Your scene is kept.
      </Failure>
    );
  }
}
