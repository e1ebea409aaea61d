import { useEffect, useLayoutEffect, useMemo } from 'react';
import { Loud, Probe, say, stage, stepped, useProbe } from './parts.jsx';

export default {
  'mount, update and unmount order': stepped(family),
  'a subtree comes and goes': stepped((n) => <>{n === 1 && family(0)}<Loud name="after" value={n} /></>),
  'one component replaces another': stepped((n) => (n === 1 ? <Probe name="new"><Probe name="inner" /></Probe> : family(0))),
  'equal props skip a component': stepped((n) => <><Loud name="half" value={n >> 1} /><Loud name="whole" value={n} /></>),
  'several effects in one component': stepped((n) => <Effects n={n} />),
  'effects see the new page': stepped((n) => <Reader n={n} />),
  'a memo follows its deps': stepped((n) => <Memo n={n} />),
};

function family(n) {
  return (
    <Loud name="parent" value={n}>
      <Loud name="first" value={n}><Loud name="grandchild" value={n} /></Loud>
      <Loud name="second" value={n} />
    </Loud>
  );
}

function Effects({ n }) {
  useProbe('once', 0);
  useProbe('half', n >> 1);
  useProbe('whole', n);
  useEffect(() => {
    say('always');
    return () => say('undo always');
  });
  return <p>{n}</p>;
}

function Reader({ n }) {
  say(`render sees [${stage.screen()}]`);
  useLayoutEffect(() => {
    say(`layout sees [${stage.screen()}]`);
    return () => say(`undo layout sees [${stage.screen()}]`);
  }, [n]);
  useEffect(() => {
    say(`effect sees [${stage.screen()}]`);
    return () => say(`undo effect sees [${stage.screen()}]`);
  }, [n]);
  return <p>{n}</p>;
}

function Memo({ n }) {
  const half = n >> 1;
  const tens = useMemo(() => {
    say(`compute ${half}`);
    return half * 10;
  }, [half]);
  return <p>{n} {tens}</p>;
}
