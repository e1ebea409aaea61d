import { Component, type ReactNode } from 'react';

/** An ordinary error boundary. It also gets Rust's panics, bad props and a failed download. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  render() {
    if (!this.state.error) return this.props.children;
    return (
      <p role="alert">
        {this.state.error.message} <button onClick={() => this.setState({ error: undefined })}>Try again</button>
      </p>
    );
  }
}
