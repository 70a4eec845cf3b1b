// A small application with little to do with SVG: a form, a list, CSS-in-JS and icon buttons.
import styled from '@emotion/styled';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

const ICONS = { remove: 'M5 5l14 14M19 5L5 19', star: 'M12 3l3 6 6 1-4 5 1 6-6-3-6 3 1-6-4-5 6-1z' };

const Button = styled.button(({ tone = 0 }) => ({
  display: 'inline-flex',
  padding: '4px 8px',
  color: `rgb(${tone}, 0, 0)`,
  '&:hover': { opacity: 0.8 },
  '& svg': { width: 16, height: 16 },
}));

const Row = styled.li(({ done }) => ({ display: 'flex', gap: 8, textDecorationLine: done ? 'line-through' : 'none' }));

const Hint = styled.p(({ shown }) => ({ display: shown ? 'block' : 'none' }));

export function IconButton({ icon, label, ...rest }) {
  return (
    <Button type="button" {...rest}>
      <svg role="img" viewBox="0 0 24 24" style={{ strokeWidth: 2 }}>
        <title>{label}</title>
        <path d={ICONS[icon]} />
      </svg>
    </Button>
  );
}

function Toast({ text, onEnd }) {
  useEffect(() => {
    const timer = setTimeout(onEnd, 3000);
    return () => clearTimeout(timer);
  }, [onEnd]);
  return createPortal(<div role="alert">{text}</div>, document.body);
}

export function Tasks({ initial = [] }) {
  const [tasks, setTasks] = useState(initial.map((name) => ({ name, done: false })));
  const [draft, setDraft] = useState('');
  const [toast, setToast] = useState('');

  function add(event) {
    event.preventDefault();
    setTasks([...tasks, { name: draft, done: false }]);
    setDraft('');
  }

  function remove(task) {
    setTasks(tasks.filter((other) => other !== task));
    setToast(`Removed ${task.name}`);
  }

  const toggle = (task) => setTasks(tasks.map((other) => (other === task ? { ...task, done: !task.done } : other)));

  return (
    <main>
      <h1>Tasks</h1>
      <form onSubmit={add}>
        <label>
          New task <input value={draft} onChange={(event) => setDraft(event.target.value)} />
        </label>
        <Button disabled={!draft}>Add</Button>
      </form>
      <Hint shown={!tasks.length}>Nothing to do</Hint>
      <ul>
        {tasks.map((task, i) => (
          <Row key={task.name} done={task.done}>
            <input type="checkbox" aria-label={task.name} checked={task.done} onChange={() => toggle(task)} />
            <IconButton icon="star" label={`Star ${task.name}`} tone={i} />
            <IconButton icon="remove" label={`Remove ${task.name}`} onClick={() => remove(task)} />
          </Row>
        ))}
      </ul>
      {toast && <Toast text={toast} onEnd={() => setToast('')} />}
    </main>
  );
}
