import { Component, type ReactNode } from "react";
import { update } from "../session/store.ts";

interface Props {
  readonly name: string;
  readonly children: ReactNode;
}

/** Keeps a fault in one panel from taking the page, and the derivation, with it. */
export class Guard extends Component<Props, { fault?: Error }> {
  override state: { fault?: Error } = {};

  static getDerivedStateFromError(fault: Error): { fault: Error } {
    return { fault };
  }

  override componentDidCatch(): void {
    update({ dialog: undefined });
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (!this.state.fault) return children;
    return (
      <div className={`panel broken ${name}`} role="alert">
        <p>
          The {name} could not be shown ({this.state.fault.message}). Your derivation is safe.
        </p>
        <button type="button" onClick={() => this.setState({ fault: undefined })}>
          Try again
        </button>
      </div>
    );
  }
}
