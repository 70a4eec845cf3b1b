import './plain.css';
import './tailwind.css';
import styles from './panel.module.css';

export const Plain = () => <div data-testid="panel" className="panel" />;

export const Scoped = () => <div data-testid="panel" className={styles.panel} />;

export const Utilities = () => (
  <div className="grid w-200 grid-cols-1 gap-4 p-4 md:grid-cols-2">
    <div data-testid="panel" className="h-64" />
  </div>
);
