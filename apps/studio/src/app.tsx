import { useEffect, useState } from 'preact/hooks';
import logo from './logo.svg';
import { fromDrop } from './settings/upload';
import { useStudio } from './state';
import { Activity } from './views/activity';
import { Results } from './views/results';
import { Settings } from './views/settings';
import { Start } from './views/start';

export function App() {
  const studio = useStudio();
  const { bench, jobs } = studio;
  const [dropping, setDropping] = useState(false);
  const predicting = bench?.tab === 'Predict' && bench.fitted !== undefined;

  // A file may be dropped anywhere. Left to itself, the browser would leave the page to show it.
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDropping(event.type === 'dragover');
      if (event.type === 'drop')
        (predicting ? studio.pickNewRows : studio.pick)(fromDrop(event.dataTransfer));
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, onDrag, { signal });
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && jobs.cancel(), { signal });
    return () => listening.abort();
  });

  return (
    <div
      class={dropping ? 'dropping' : undefined}
      data-drop={predicting ? 'Drop the file to predict its rows' : 'Drop the file to open it'}
    >
      <header class="masthead">
        <img src={logo} alt="" width={26} height={26} />
        <h1>
          sparsefit <span>studio</span>
        </h1>
        <p>Your data stays in this browser</p>
      </header>
      {bench ? (
        <main class={bench.fitted ? 'bench fitted' : 'bench'}>
          <Settings studio={studio} bench={bench} />
          <Results studio={studio} bench={bench} />
        </main>
      ) : (
        <Start studio={studio} />
      )}
      <Activity jobs={jobs} />
    </div>
  );
}
