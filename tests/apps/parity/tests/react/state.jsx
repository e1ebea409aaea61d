import { createContext, memo, useContext, useEffect, useLayoutEffect, useReducer, useState } from 'react';
import { Button, Loud, Probe, say, stage, stepped, useProbe, useStageStore } from './parts.jsx';

export const Provider = createContext(-1);

export const Consumer = memo(({ name }) => {
  const value = useContext(Provider);
  say(`consume ${name} ${value}`);
  return <Probe name={name} value={value} />;
});

const Skipped = memo(() => {
  say('render skipped');
  return <><Consumer name="a" /><Loud name="bystander" /><Consumer name="b" /></>;
});

export default {
  'updates are batched': <Batch />,
  'a child and its parent update together': <Parent />,
  'a reducer takes actions in order': <Digits />,
  'state set in a layout effect': stepped((n) => <LayoutEcho n={n} />),
  'state set in an effect': stepped((n) => <Echo n={n} />),
  'state set during render': stepped((n) => <Derived n={n} />),
  'state set after unmount': stepped((n) => n !== 1 && <Batch />),
  'context passes a skipped parent': stepped((n) => <Provider value={n >> 1}><Skipped /></Provider>),
  'the nearest provider wins': stepped((n) => (
    <>
      <Consumer name="outside" />
      <Provider value={n}>
        <Provider value={7}><Consumer name="inner" /></Provider>
        <Consumer name="outer" />
      </Provider>
    </>
  )),
  'a store renders only changed selections': <><Whole source={0} /><Tens /></>,
  'a new source subscribes again': stepped((n) => <Whole source={n} />),
  'a store changes before the subscription': <><Writer /><Whole source={0} /></>,
};

function Batch() {
  const [a, setA] = useState(0);
  const [b, setB] = useState(0);
  const both = () => {
    setA(a + 1);
    setA(a + 1);
    setB((b) => b + 1);
    setB((b) => b * 10);
    say(`handler sees [${stage.screen()}]`);
  };
  return (
    <>
      <Button id="both" onPress={both} />
      <Button id="later" onPress={() => stage.whenAnswered('1', both)} />
      <Button id="same" onPress={() => setA(a)} />
      <Loud name="sum" value={a + b} />
    </>
  );
}

function Parent() {
  const [n, setN] = useState(0);
  say(`render parent ${n}`);
  return <div onClick={() => setN(n + 1)}>{n < 2 && <Child n={n} />}</div>;
}

function Child({ n }) {
  const [own, setOwn] = useState(0);
  say(`render child ${n} ${own}`);
  return <>{n}{own}<Button id="child" onPress={() => setOwn(own + 1)} /></>;
}

function Digits() {
  const [number, dispatch] = useReducer((number, digit) => number * 10 + digit, 0);
  return <><Button id="send" onPress={() => [1, 2, 3].forEach((digit) => dispatch(digit))} /><Loud name="number" value={number} /></>;
}

function LayoutEcho({ n }) {
  const [echo, setEcho] = useState(-1);
  useLayoutEffect(() => setEcho(n), [n]);
  return <><Loud name="source" value={n} /><Loud name="echo" value={echo} /></>;
}

function Echo({ n }) {
  const [echo, setEcho] = useState(-1);
  useEffect(() => setEcho(n), [n]);
  return <><Loud name="source" value={n} /><Loud name="echo" value={echo} /></>;
}

function Derived({ n }) {
  const [seen, setSeen] = useState(-1);
  say(`render derived ${n} ${seen}`);
  if (seen !== n) setSeen(n);
  useProbe('derived', seen);
  return <Loud name="child" value={seen} />;
}

function Whole({ source }) {
  const value = useStageStore(source, (value) => value);
  say(`render whole ${value}`);
  return <p>{value}</p>;
}

function Tens() {
  const value = useStageStore(9, (value) => Math.floor(value / 10));
  say(`render tens ${value}`);
  return <p>{value}</p>;
}

function Writer() {
  useLayoutEffect(() => stage.write(5), []);
  return null;
}
