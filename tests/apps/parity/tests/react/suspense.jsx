import { Suspense } from 'react';
import { Catch, Counter, Data, Probe, Wait, stepped } from './parts.jsx';
import { Portal } from './tree.jsx';

const nested = <Wait name="outer"><Data id={1} /><Wait name="inner"><Data id={2} /></Wait></Wait>;
const changing = stepped((n) => <Wait><Counter name="a" /><Data id={n}><Counter name="b" /></Data></Wait>);

export default {
  'effects wait for the content': (
    <Probe name="around"><Wait><Probe name="beside" /><Data id={1}><Probe name="inside" /></Data></Wait></Probe>
  ),
  'siblings appear together': <Wait><Data id={1} />and<Data id={2} /></Wait>,
  'sibling boundaries appear apart': <><Wait name="left"><Data id={1} /></Wait><Wait name="right"><Data id={2} /></Wait></>,
  'nested boundaries, outer first': nested,
  'nested boundaries, inner first': nested,
  'a waterfall keeps one fallback': <Wait><Data id={1}><Data id={2} /></Data></Wait>,
  'suspending again keeps state': changing,
  'an answer that is no longer wanted': changing,
  'suspended content is removed': stepped((n) => <Wait>{n === 0 && <Data id={1} />}<Counter name="a" /></Wait>),
  'a fallback suspends': <Wait><Suspense fallback={<Data id={1} />}><Data id={2} /></Suspense></Wait>,
  'a portal hides with its boundary': stepped((n) => <Wait><Portal to="aside"><Counter name="a" /></Portal><Data id={n} /></Wait>),
  'a request fails': <Catch><Wait><Probe name="beside" /><Data id={1} /></Wait></Catch>,
  'boundaries move while they wait': stepped((n) => {
    const rows = [0, 1, 2].map((row) => (row + n) % 3).map((id) => <Suspense key={id} fallback="wait"><Data id={id} />end</Suspense>);
    return <div>{rows}last</div>;
  }),
};
