import { Fragment, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Counter, Probe, say, sayRef, stage, stepped } from './parts.jsx';
import { Consumer, Provider } from './state.jsx';

const ORDERS = ['abcd', 'dabc', 'cbad', 'ebdf', '', 'ba'];
const names = (n) => Array.from(ORDERS[n]);

export const Portal = ({ to, children }) => createPortal(children, document.querySelector(to));

export default {
  'a new key starts afresh': stepped((n) => <Counter key={n >> 1} name="a" />),
  'state and nodes follow their keys': stepped((n) => <div>first{names(n).map((name) => <Counter key={name} name={name} />)}last</div>),
  'effects follow the new order': stepped((n) => names(n).map((name) => <Fragment key={name}><Probe name={name} value={n} /><hr /></Fragment>)),
  'a gap keeps its siblings in place': stepped((n) => <div>{n === 1 && <Counter name="a" />}<Counter name="b" /></div>),
  'a portal keeps context and effect order': stepped((n) => (
    <Provider value={n}>
      <Probe name="around" value={n}>{n < 2 && <Portal to="aside"><Consumer name="far" /></Portal>}</Probe>
    </Provider>
  )),
  'events bubble out of a portal': (
    <div onClick={() => say('around')}>
      <Portal to="aside"><div onClick={() => say('inside')}><Counter name="a" /></div></Portal>
    </div>
  ),
  'capture, bubble and stop': <Phases />,
  'refs attach before layout effects': stepped((n) => <Field n={n} />),
  'a new ref closure attaches again': stepped((n) => <Probe name="around" value={n}><p ref={(it) => sayRef('p', it)}>{n}</p></Probe>),
  'an imperative handle follows its deps': stepped((n) => <Remote n={n} />),
  'nested refs and effects': stepped((n) => (
    <div ref={(it) => void (it && sayRef('outer', it))}>
      <Probe name="before" value={n} />
      <p ref={(it) => void (it && sayRef('inner', it))}><Probe name="inside" value={n} /></p>
      <Probe name="after" value={n} />
    </div>
  )),
};

function Phases() {
  const [clicks, setClicks] = useState(0);
  const count = (event) => {
    say(`target ${clicks}`);
    setClicks(clicks + 1);
    if (clicks === 1) event.stopPropagation();
  };
  return (
    <div onClickCapture={() => say('capture outer')} onClick={() => say(`outer ${clicks}`)}>
      <p onClickCapture={() => say('capture inner')} onClick={() => say('inner')}>
        <button id="target" onClick={count} />
        {clicks}
      </p>
    </div>
  );
}

function Field({ n }) {
  const field = useRef(null);
  say(`render has ${!!field.current}`);
  useLayoutEffect(() => {
    field.current?.focus();
    say(`layout has ${!!field.current}, focus [${stage.focused()}]`);
  }, [n]);
  useEffect(() => () => say(`undo effect has ${!!field.current}`), [n]);
  return <div>{n !== 1 && <input id="field" ref={field} />}</div>;
}

function Remote({ n }) {
  const handle = useRef(null);
  useLayoutEffect(() => say(`handle is ${handle.current ?? -1}`), [n]);
  return n < 3 && <Exposed handle={handle} value={n >> 1} />;
}

function Exposed({ handle, value }) {
  useImperativeHandle(handle, () => {
    say(`create ${value}`);
    return value + 10;
  }, [value]);
  return <p>{value}</p>;
}
