<script setup>
const accent = '#0f766e';
</script>

<template>
  <article class="card">
    <h1>Order 1042</h1>
    <p>Packed, and on its way.</p>
  </article>
</template>

<style scoped>
@keyframes appear {
  from {
    opacity: 0.25;
  }
}

.card {
  margin: 0 0 0 0;
  border-left: solid 4px v-bind(accent);
  background: url(./dots.svg) 0 0 / 16px 16px;
  animation: appear 300ms ease-out both paused;
}

h1 {
  color: #334155;
  /* There is no such alignment, so browsers drop this. */
  text-align: middle;
}
</style>
