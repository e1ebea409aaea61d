import { Activity } from 'react';
import { Counter, Data, Probe, Wait, sayRef, stepped } from './parts.jsx';
import { tabs } from './transitions.jsx';
import { Portal } from './tree.jsx';

const Hide = ({ when, children }) => <Activity mode={when ? 'hidden' : 'visible'}>{children}</Activity>;
const tell = (element) => sayRef('p', element);
const loading = stepped((n) => <Wait><p>page</p><Hide when={n === 0}><Data id={1} /></Hide></Wait>);

export default {
  'suspended content keeps its scroll position, modal state and frames': stepped((n) => <Wait><Fragile /><Data id={n} /></Wait>),
  'suspended text and styles come back': stepped((n) => (
    <Wait>text{n}<p style={{ display: n === 0 ? 'flex' : 'grid' }}>styled</p><Data id={n} /></Wait>
  )),
  'an activity keeps its scroll position, modal state and frames': stepped((n) => <Hide when={n % 2}><Fragile /></Hide>),
  'an activity keeps state and undoes effects': stepped((n) => <Hide when={n % 2}><Probe name="outer"><Counter name="a" /></Probe></Hide>),
  'an activity detaches refs': stepped((n) => <Hide when={n % 2}><p ref={tell}>referred</p></Hide>),
  'an activity starts hidden': stepped((n) => <Hide when={n % 2 === 0}><Counter name="a" /></Hide>),
  'an activity changes while hidden': stepped((n) => (
    <Hide when={n === 1 || n === 2}>{Array.from({ length: n + 1 }, (_, row) => <p key={row}>row{row}</p>)}<Probe name="a" value={n} /></Hide>
  )),
  'activities nest': stepped((n) => (
    <Hide when={n === 2 || n === 3}><Counter name="a" /><Hide when={n === 1 || n === 2}><Counter name="b" /></Hide></Hide>
  )),
  'an activity hides its portals': stepped((n) => <Hide when={n % 2}><Portal to="aside"><Counter name="a" /></Portal></Hide>),
  'a hidden activity loads without a fallback': loading,
  'an activity is shown before it has loaded': loading,
  'a transition waits for an activity that it shows': tabs((n) => <Wait><p>tab{n}</p><Hide when={n === 0}><Data id={1} /></Hide></Wait>),
};

function Fragile() {
  return <><div id="scroller"><p>long</p></div><dialog id="modal" /><iframe id="frame" /></>;
}
