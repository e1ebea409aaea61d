import { startTransition, useDeferredValue, useState } from 'react';
import { Bomb, Button, Catch, Counter, Data, Probe, Wait, say, sayRef, stage, stepped, useAnswer, useStageStore } from './parts.jsx';
import { page, tabs } from './transitions.jsx';
import { Portal } from './tree.jsx';

const Group = ({ children }) => children;
const hiding = stepped((n) => <Wait><Probe name="a" /><Data id={n} /></Wait>);

export default {
  'another view rebuilds': stepped((n) => (n === 0 ? <div className="off"><Counter name="a" /></div> : <div className="on"><Counter name="a" /></div>)),
  'skipping needs no memo': stepped(() => <Plain />),
  'change is native': <input id="field" onChange={() => say('change')} />,
  'focus does not bubble': <p onFocus={() => say('focus')}><input id="field" /></p>,
  'removals clean up first': stepped((n) => <><Probe name="stays" value={n} /><Group>{n === 0 && <Probe name="goes" />}</Group></>),
  'a portal keeps state when it moves': stepped((n) => <Portal to={n === 0 ? 'aside' : 'body'}><Counter name="a" /></Portal>),
  'hidden content leaves the document': hiding,
  'hiding leaves layout effects alone': hiding,
  'state survives a first suspension': <Wait><Initial /><Data id={1} /></Wait>,
  'without a boundary the rest shows': <><Probe name="a" /><Data id={1} /></>,
  'a transition commits text at once': tabs((n) => <><Probe name="title" value={n} /><Wait>{page(n)}</Wait></>),
  'a transition commits list items at once': tabs((n) => (
    <>{Array.from({ length: n + 1 }, (_, row) => <p key={row}>row{row}</p>)}<Wait>{page(n)}</Wait></>
  )),
  'a waiting component is frozen': tabs((n) => <Wait><Owner id={n} /></Wait>),
  'a waiting component stays in its transition': stepped((step) => tabs((n) => <Wait><Data id={n + step * 5} /></Wait>)),
  'updates are not rebased': <Rebased />,
  'transitions in a root end together': <>{tabs((n) => <Wait>{page(n)}</Wait>)}<Second /></>,
  'a transition renders in one task': tabs((n) => [0, 1, 2].map((key) => <Slow key={key} n={n} />)),
  'replaced content unmounts before the reveal': stepped((n) => <Wait>{page(n)}</Wait>),
  'a deferred value lags in a transition too': tabs((n) => <Deferred n={n} />),
  'a store is subscribed before paint': <><Probe name="a" /><Subscriber /></>,
  'inner refs detach first': <div ref={(it) => sayRef('outer', it)}><p ref={(it) => sayRef('inner', it)} /></div>,
  'an error does not end a transition': tabs((n) => <Wait>{n === 0 ? stepped((step) => <Catch><Bomb armed={step === 1} /></Catch>) : page(n)}</Wait>),
};

function Plain() {
  say('render');
  return null;
}

function Initial() {
  const [first] = useState(() => stage.status('1'));
  return <p>{first}</p>;
}

function Owner({ id }) {
  const [count, setCount] = useState(0);
  useAnswer(id);
  return <p>own{count}<Button id="own" onPress={() => setCount(count + 1)} /></p>;
}

function Rebased() {
  const [n, setN] = useState(1);
  const both = () => {
    startTransition(() => setN((n) => n + 1));
    setN((n) => n * 10);
  };
  return <><Button id="both" onPress={both} />{n}</>;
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

function Subscriber() {
  return useStageStore(0, (value) => value);
}
