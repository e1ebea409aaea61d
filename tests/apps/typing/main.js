import init, { show } from './pkg/typing.js';
import { LABELS, setSpins } from './rows.js';

setSpins(Number(new URLSearchParams(location.search).get('spins')));
await init();
show(LABELS);
