import { Activity, startTransition, useState } from 'react';
import { Button, Counter, Data, Loud, Probe, Wait, say, sayRef, stage, stepped, useStageStore } from './parts.jsx';
import { page } from './transitions.jsx';
import { Portal } from './tree.jsx';

const Group = ({ children }) => children;

export default {
  'another view rebuilds': stepped((n) => (n === 0 ? <div className="off"><Counter name="a" /></div> : <div className="on"><Counter name="a" /></div>)),
  'skipping needs no memo': stepped(() => <Plain />),
  'change is native': <input id="field" onChange={() => say('change')} />,
  'focus does not bubble': <p onFocus={() => say('focus')}><input id="field" /></p>,
  'removals clean up first': stepped((n) => <><Probe name="stays" value={n} /><Group>{n === 0 && <Probe name="goes" />}</Group></>),
  'a portal keeps state when it moves': stepped((n) => <Portal to={n === 0 ? 'aside' : 'body'}><Counter name="a" /></Portal>),
  'hiding leaves layout effects alone': stepped((n) => <Wait><Probe name="a" /><Data id={n} /></Wait>),
  'state survives a first suspension': <Wait><Initial /><Data id={1} /></Wait>,
  'without a boundary the rest shows': <><Probe name="a" /><Data id={1} /></>,
  'updates are not rebased': <Rebased />,
  'replaced content unmounts before the reveal': stepped((n) => <Wait>{page(n)}</Wait>),
  'a store is subscribed before paint': <><Probe name="a" /><Subscriber /></>,
  'inner refs detach first': <div ref={(it) => sayRef('outer', it)}><p ref={(it) => sayRef('inner', it)} /></div>,
  'hidden content updates at once': stepped((n) => <><Probe name="seen" value={n} /><Activity mode="hidden"><Loud name="unseen" value={n} /></Activity></>),
};

function Plain() {
  say('render');
  return null;
}

function Initial() {
  const [first] = useState(() => stage.status('1'));
  return <p>{first}</p>;
}

function Rebased() {
  const [n, setN] = useState(1);
  const both = () => {
    startTransition(() => setN((n) => n + 1));
    setN((n) => n * 10);
  };
  return <><Button id="both" onPress={both} />{n}</>;
}

function Subscriber() {
  return useStageStore(0, (value) => value);
}
