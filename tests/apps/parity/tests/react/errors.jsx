import { Component, startTransition, useEffect, useState } from 'react';
import { Bomb, Button, Catch, Counter, Data, Probe, Wait, stepped } from './parts.jsx';
import { Portal } from './tree.jsx';

export default {
  'an error on mount': <><Catch><Probe name="before" /><Bomb armed /><Probe name="after" /></Catch><Counter name="outside" /></>,
  'an error on update, and reset': stepped((n) => <Catch><Counter name="a" /><Probe name="b" value={n} /><Bomb armed={n === 1} /></Catch>),
  'the nearest boundary catches': stepped((n) => (
    <Catch name="outer">
      <Counter name="a" />
      <Catch name="inner"><Bomb armed={n === 1} /></Catch>
      <Bomb armed={n === 2} />
    </Catch>
  )),
  'an error in a fallback goes outwards': stepped((n) => (
    <Catch name="outer">
      <Catch name="inner" also={<Bomb armed />}><Bomb armed={n === 1} /></Catch>
    </Catch>
  )),
  'a new key resets a boundary': stepped((n) => <Catch key={n}><Bomb armed={n === 0} /></Catch>),
  'an error in a portal': stepped((n) => <Catch><Portal to="aside"><Counter name="a" /><Bomb armed={n === 1} /></Portal></Catch>),
  'an error in an effect': stepped((n) => <Catch><Fuse n={n} /><Probe name="b" value={n} /></Catch>),
  'an error in the last clean-up': stepped((n) => <Catch>{n === 0 && <Leaver />}<Counter name="a" /></Catch>),
  'two errors at once': stepped((n) => <Catch><Bomb armed={n === 1} /><Dud n={n} /></Catch>),
  'a retry in a transition': <Retry />,
};

function Fuse({ n }) {
  useEffect(() => {
    if (n === 1) throw new Error('late');
  }, [n]);
  return <p>{n}</p>;
}

function Leaver() {
  useEffect(() => () => {
    throw new Error('leaving');
  }, []);
  return <p>here</p>;
}

function Dud({ n }) {
  if (n === 1) throw new Error('fizz');
  return null;
}

class Boundary extends Component {
  static getDerivedStateFromError = (error) => ({ error });
  state = { error: null };

  render() {
    const { error } = this.state;
    return error ? this.props.fallback(error, () => this.setState({ error: null })) : this.props.children;
  }
}

function Retry() {
  const [id, setId] = useState(1);
  const fallback = (error, reset) => {
    const retry = () => {
      setId(2);
      startTransition(reset);
    };
    return <p>{error.message}<Button id="retry" onPress={retry} /></p>;
  };
  return <Wait><Boundary fallback={fallback}><Data id={id} /></Boundary></Wait>;
}
