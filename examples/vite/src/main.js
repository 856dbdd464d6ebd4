import './style.css';
import styles from './card.module.css';

document.querySelector('#card').classList.add(...styles.card.split(' '));
document.querySelector('#title').classList.add(styles.title);
