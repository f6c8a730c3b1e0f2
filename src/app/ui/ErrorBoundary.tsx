import { Component, type ReactNode } from "react";

interface Props {
  /** The subject of "… stopped working". */
  name: string;
  children: ReactNode;
}

interface State {
  failure: string | undefined;
}

/** Keeps a fault in one part of the page from taking the rest, and the scene, with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failure: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="failure" role="alert">
        <p>
          <strong>{this.props.name} stopped working.</strong> {this.state.failure}
        </p>
        <p>Your scene is kept in the address, so reloading loses nothing but the undo history.</p>
        <button type="button" className="button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </div>
    );
  }
}
