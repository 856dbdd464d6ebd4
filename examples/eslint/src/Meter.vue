<script setup>
defineProps({ percent: Number });
</script>

<template>
  <div class="meter" :style="{ width: `${percent}%`, height: 8 }" />
</template>

<style scoped>
.meter {
  background: var(--brnad);
}
</style>
