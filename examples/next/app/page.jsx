import styles from './page.module.css';

export default function Page() {
  return <h1 className={styles.title}>Order 1042</h1>;
}
