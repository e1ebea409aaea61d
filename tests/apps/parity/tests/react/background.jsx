import { Suspense, startTransition, useContext, useDeferredValue, useReducer, useState } from 'react';
import { Bomb, Button, Catch, Counter, Data, Probe, Wait, say, stage, stepped, useAnswer } from './parts.jsx';
import { Consumer, Provider } from './state.jsx';
import { page, tabs } from './transitions.jsx';

const readers = stepped((step) => <><Reader />{step > 0 && <Reader />}</>);

export default {
  'text, attributes and effects wait': tabs((n) => <><h1 title={n}>tab{n}</h1><Wait>{page(n)}</Wait><Probe name="title" value={n} /></>),
  'list items wait': tabs((n) => (
    <>{Array.from({ length: n + 1 }, (_, row) => <p key={row}>row{row}</p>).toReversed()}<Wait>{page(n)}</Wait></>
  )),
  'context waits, also for a reader that mounts meanwhile': tabs((n) => <Provider value={n}>{readers}<Wait>{page(n)}</Wait></Provider>),
  'text stays until what replaces it is ready': tabs((n) => <Wait><div>{n === 0 ? 'text' : page(n)}</div></Wait>),
  'a waiting component goes on rendering': tabs((n) => <Wait><Owner id={n} /></Wait>),
  'an urgent update hides what a transition waits behind': stepped((step) => tabs((n) => <Wait><Data id={n + step * 5} /></Wait>)),
  'transitions with no state in common end apart': <>{tabs((n) => <Wait>{page(n)}</Wait>)}<Second /></>,
  'transitions with a state in common end together': <Entangled />,
  'an error ends a transition': tabs((n) => <Wait>{n === 0 ? stepped((step) => <Catch><Bomb armed={step === 1} /></Catch>) : page(n)}</Wait>),
  'a transition yields': tabs((n) => [0, 1, 2].map((key) => <Slow key={key} n={n} />)),
  'a deferred value is current in a transition': tabs((n) => <Deferred n={n} />),
  'a deferred value lags until it commits': stepped((n) => <Results n={n} />),
  'a handler sees the props on screen': tabs((n) => <><Button id="tell" onPress={() => say(`tab ${n}`)} /><Wait>{page(n)}</Wait></>),
  "a reducer's state waits": <Reduced />,
  "a new boundary's fallback suspends": tabs((n) => (
    <Wait><Consumer name="reader" />{n === 1 && <Suspense fallback={<Data id={2} />}><Data id={1} /></Suspense>}</Wait>
  )),
};

function Reader() {
  return <p>read{useContext(Provider)}</p>;
}

function Owner({ id }) {
  const [count, setCount] = useState(0);
  useAnswer(id);
  return <p>own{count}<Button id="own" onPress={() => setCount(count + 1)} /></p>;
}

function Second() {
  const [n, setN] = useState(0);
  return <><Button id="second" onPress={() => startTransition(() => setN(1))} /><p key={n}>second{n}</p></>;
}

function Slow({ n }) {
  if (n > 0) stage.work();
  return <p>{n}</p>;
}

function Deferred({ n }) {
  return <p>{n}{useDeferredValue(n)}</p>;
}

function Results({ n }) {
  const deferred = useDeferredValue(n);
  return <><p>{deferred === n ? 'fresh' : 'stale'}</p><Wait><Data id={deferred} /></Wait></>;
}

function Entangled() {
  const [[id, setId], [shared, setShared], [other, setOther]] = [useState(0), useState(0), useState(0)];
  const raise = (own) => startTransition(() => [own, setShared].forEach((set) => set((n) => n + 1)));
  return (
    <>
      <Button id="slow" onPress={() => raise(setId)} />
      <Button id="quick" onPress={() => raise(setOther)} />
      <p>shared{shared}other{other}</p>
      <Wait><Data id={id} /></Wait>
    </>
  );
}

function Reduced() {
  const [id, dispatch] = useReducer((last, step) => last + step, 0);
  return <><Button id="send" onPress={() => startTransition(() => dispatch(1))} /><Counter name="a" /><p>id{id}</p><Wait><Data id={id} /></Wait></>;
}
