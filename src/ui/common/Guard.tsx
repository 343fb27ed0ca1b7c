import { Component, type ReactNode } from "react";
import { notify } from "../session/notices.ts";
import { update, useSession } from "../session/store.ts";

interface Props {
  readonly name: string;
  /** The message takes the children's place in the flow, and no area of the page's grid. */
  readonly inFlow?: boolean;
  /** The children have no place on the page, so the message is a notice. */
  readonly floats?: boolean;
  readonly children: ReactNode;
}

const describe = (name: string, { message }: Error): string =>
  `The ${name} could not be shown (${message}). Your derivation is safe.`;

/** Keeps a fault in one part from taking the page, and the derivation, with it. */
export class Guard extends Component<Props, { fault?: Error }> {
  override state: { fault?: Error } = {};
  private stopListening: (() => void) | undefined;

  static getDerivedStateFromError(fault: Error): { fault: Error } {
    return { fault };
  }

  /** The fault may belong to one state or one dialog, so the next gets its chance. */
  override componentDidMount(): void {
    this.stopListening = useSession.subscribe((now, before) => {
      const moved = now.derivation !== before.derivation || (now.dialog && !before.dialog);
      if (moved && this.state.fault) this.retry();
    });
  }

  override componentWillUnmount(): void {
    this.stopListening?.();
  }

  override componentDidCatch(fault: Error): void {
    if (!this.props.floats) return;
    // A dialog that is open but unseen would swallow every key.
    update({ dialog: undefined });
    notify("error", describe(this.props.name, fault));
  }

  private readonly retry = (): void => this.setState({ fault: undefined });

  override render(): ReactNode {
    const { name, inFlow, floats, children } = this.props;
    const { fault } = this.state;
    if (!fault) return children;
    if (floats) return null;
    return (
      <div className={`panel broken ${inFlow ? "" : name}`} role="alert">
        <p>{describe(name, fault)}</p>
        <button type="button" onClick={this.retry}>
          Try again
        </button>
      </div>
    );
  }
}
