import { Suspense, createContext, useContext, useState } from 'react';
import { Boundary } from './Boundary';
import { Calculator, Card, Counter } from './rust';

const LastResult = createContext('nothing yet');

export function App() {
  const [step, setStep] = useState(1);
  const [count, setCount] = useState(0);
  const [result, setResult] = useState('nothing yet');
  const [hasChildren, setHasChildren] = useState(true);

  return (
    <Boundary>
      <Suspense fallback={<p className="quiet">Loading Rust...</p>}>
        <div className="column">
          <Card title="Props in, events out">
            <label>
              Step
              <input type="range" min={1} max={10} value={step} onChange={(event) => setStep(event.target.valueAsNumber)} />
              <b>{step}</b>
            </label>
            <Counter step={step} onChange={setCount} />
            <p>
              React was told: <b data-testid="told">{count}</b>
            </p>
          </Card>

          <LastResult value={result}>
            <Card title="React children">{hasChildren && <Note />}</Card>
          </LastResult>
          <label>
            <input type="checkbox" checked={hasChildren} onChange={(event) => setHasChildren(event.target.checked)} />
            Pass children to the card
          </label>
        </div>
        <Calculator onResult={setResult} />
      </Suspense>
    </Boundary>
  );
}

/** Inside a Rust card, with its own state and React's context. */
function Note() {
  const [likes, setLikes] = useState(0);
  return (
    <>
      <p>
        The calculator's last result: <b data-testid="result">{useContext(LastResult)}</b>
      </p>
      <button className="like" onClick={() => setLikes(likes + 1)}>
        Likes: {likes}
      </button>
    </>
  );
}
