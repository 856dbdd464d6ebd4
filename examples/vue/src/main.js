import { createApp } from 'vue';
import OrderCard from './OrderCard.vue';

createApp(OrderCard).mount('#app');
