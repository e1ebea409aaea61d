// What the scenarios are built from. Hence skips a component whose props are equal, so those that
// log their renders are in `memo`.

import { Component, Suspense, memo, use, useCallback, useEffect, useLayoutEffect, useState, useSyncExternalStore, useTransition } from 'react';

export const { stage } = globalThis;
export const say = stage.log;

export function usePassiveProbe(name, value) {
  useEffect(() => {
    say(`effect ${name} ${value}`);
    return () => say(`undo effect ${name} ${value}`);
  }, [name, value]);
}

export function useProbe(name, value) {
  useLayoutEffect(() => {
    say(`layout ${name} ${value}`);
    return () => say(`undo layout ${name} ${value}`);
  }, [name, value]);
  usePassiveProbe(name, value);
}

export function Probe({ name, value = 0, children }) {
  useProbe(name, value);
  return <div>{name}{value}{children}</div>;
}

export const Loud = memo(({ name, value = 0, children }) => {
  say(`render ${name} ${value}`);
  useProbe(name, value);
  return <div>{name}{value}{children}</div>;
});

export function Button({ id, onPress }) {
  const press = () => {
    say(`press ${id}`);
    onPress();
  };
  return <button id={id} onClick={press} />;
}

export function Counter({ name }) {
  const [count, setCount] = useState(0);
  usePassiveProbe(name, count);
  return <p>{name}{count}<Button id={name} onPress={() => setCount(count + 1)} /></p>;
}

function Stepper({ show }) {
  const [step, setStep] = useState(0);
  return <><Button id="next" onPress={() => setStep(step + 1)} />{show(step)}</>;
}

export const stepped = (show) => <Stepper show={show} />;

export function Tabs({ show }) {
  const [tab, setTab] = useState(0);
  const [isPending, start] = useTransition();
  const buttons = [0, 1, 2].flatMap((to) => [
    <Button key={`go${to}`} id={`go${to}`} onPress={() => start(() => setTab(to))} />,
    <Button key={`set${to}`} id={`set${to}`} onPress={() => setTab(to)} />,
  ]);
  return <><nav>{buttons}{isPending && 'pending'}</nav>{show(tab)}</>;
}

const READY = Object.assign(Promise.resolve(), { status: 'fulfilled' });

export function useAnswer(id) {
  use(stage.status(`${id}`) === 'pending' ? stage.answered(`${id}`) : READY);
  if (stage.status(`${id}`) === 'failed') throw new Error(`no data${id}`);
}

export function Data({ id, children }) {
  usePassiveProbe('data', id);
  useAnswer(id);
  return <section>data{id}{children}</section>;
}

export function Wait({ name = 'wait', children }) {
  return <Suspense fallback={<Probe name={name} />}>{children}</Suspense>;
}

export function Bomb({ armed }) {
  useProbe('bomb', 0);
  if (armed) throw new Error('boom');
  return <p>safe</p>;
}

export class Catch extends Component {
  static defaultProps = { name: 'catch' };
  static getDerivedStateFromError = (error) => ({ error });
  state = { error: null };

  componentDidCatch(error) {
    say(`${this.props.name} caught ${error.message}`);
  }

  render() {
    const { name, also, children } = this.props;
    if (!this.state.error) return children;
    const reset = <Button id={name} onPress={() => this.setState({ error: null })} />;
    return <Probe key="fallback" name={name}>{this.state.error.message}{reset}{also}</Probe>;
  }
}

export function useStageStore(source, select) {
  const subscribe = useCallback((listener) => {
    say(`subscribe ${source}`);
    stage.subscribe(listener);
    return () => {
      say(`unsubscribe ${source}`);
      stage.unsubscribe(listener);
    };
  }, [source]);
  return useSyncExternalStore(subscribe, () => select(stage.read()));
}

export const sayRef = (name, element) => say(`${element ? 'attach' : 'detach'} ${name}`);
