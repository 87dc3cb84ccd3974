import { Component, type ReactNode } from "react";
import { Notice } from "./notice";
import { messageOf } from "./use-task";

/** Shows a page that fails, or cannot be loaded, as a message. React would otherwise empty the whole pane. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    return failure === undefined ? this.props.children : <Notice intent="error">This page failed: {failure}</Notice>;
  }
}
