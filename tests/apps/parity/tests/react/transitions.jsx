import { Fragment, Suspense, useContext, useDeferredValue, useState } from 'react';
import { Button, Catch, Counter, Data, Loud, Probe, Tabs, Wait, stepped, useAnswer } from './parts.jsx';
import { Consumer, Provider } from './state.jsx';
import { Portal } from './tree.jsx';

export const tabs = (show) => <Tabs show={show} />;
export const page = (n) => <Data key={n} id={n}><Counter name="a" /></Data>;

const routed = tabs((n) => <Provider value={n}><Catch><Wait><Route key={n} id={n} /></Wait></Catch></Provider>);
const paired = tabs((n) => <Wait><Data key={n >> 1} id={n} /></Wait>);
const lazy = tabs((n) => <Provider value={n}><Catch><Wait><LazyRoute id={n} /></Wait></Catch></Provider>);
const plain = tabs((n) => <Probe name="tab" value={n} />);
const pages = tabs((n) => <Wait>{page(n)}</Wait>);

export default {
  'the pending flag shows first': plain,
  'two transitions before a paint': plain,
  'old content stays and works': pages,
  'a later transition supersedes': pages,
  'a transition back cancels': pages,
  'an urgent update overtakes': pages,
  'an urgent update goes back': pages,
  'a transition needs no boundary': tabs(page),
  'new props suspend in place': tabs((n) => <Wait><Data id={n}><Counter name="a" /></Data></Wait>),
  'a transition waits through a waterfall': tabs((n) => <Wait><Data key={n} id={n}><Data id={n * 2} /></Data></Wait>),
  'a waterfall in place': tabs((n) => <Wait><Gate id={n} /></Wait>),
  'a new boundary shows its fallback': tabs((n) => <Wait key={n}>{page(n)}</Wait>),
  'an urgent update suspends meanwhile': <>{pages}{stepped((n) => <Wait name="other"><Data id={n * 5} /></Wait>)}</>,
  'a transition fails': tabs((n) => <Catch><Wait>{page(n)}</Wait></Catch>),
  'a held page has a portal': tabs((n) => (
    <Wait><Fragment key={n}><Portal to="aside"><p>far{n}</p></Portal><Data id={n} /></Fragment></Wait>
  )),
  'a waiting transition is unmounted': stepped((n) => n !== 1 && pages),
  'a deferred value lags': stepped((n) => <Lagging n={n} />),
  'a deferred value suspends': stepped((n) => <Search n={n} />),
  'a transition waits for every sibling': tabs((n) => <Wait>{page(n)}{n === 0 && <hr />}{n === 1 && <Data id={2} />}</Wait>),
  'a transition starts behind a fallback': tabs((n) => <Wait><Data id={2 - n} /></Wait>),
  'old content is spared the new context': routed,
  'old content catches up when it stays': routed,
  'a waiting component spares its children too': lazy,
  'an urgent update overtakes in place': lazy,
  'a busy page': tabs((n) => {
    const rows = [0, 1, 2].map((row) => (row + n) % 3).map((row) => <Suspense key={row} fallback="wait"><Data key={n} id={row + n} /></Suspense>);
    return (
      <Provider value={n}>
        <Wait>
          <div>{rows}<Gate id={n} />{n === 1 && <Portal to="aside"><Data id={3} /></Portal>}</div>
          <Consumer name="reader" />
          <LazyRoute id={n} />
        </Wait>
      </Provider>
    );
  }),
  'a replaced component is no longer waited for': paired,
  'a replaced component is wanted again': paired,
  'hidden children are spared the new context': stepped((n) => <Provider value={n}><Catch><Wait><LazyRoute id={n} /></Wait></Catch></Provider>),
};

function Gate({ id }) {
  useAnswer(id);
  return page(id * 2);
}

function Lagging({ n }) {
  const deferred = useDeferredValue(n);
  return <><Loud name="now" value={n} /><Loud name="late" value={deferred} /></>;
}

function Search({ n }) {
  const deferred = useDeferredValue(n);
  return <><Probe name="query" value={n} /><Wait><Data id={deferred} /></Wait></>;
}

function Route({ id }) {
  const route = useContext(Provider);
  const [count, setCount] = useState(0);
  useAnswer(id);
  if (route !== id) throw new Error('lost');
  return <p>route{id}<Button id="own" onPress={() => setCount(count + 1)} /></p>;
}

function LazyRoute({ id }) {
  useAnswer(id);
  return <><Route key={id} id={id} /><Echo /></>;
}

function Echo() {
  return <p>echo{useContext(Provider)}</p>;
}
