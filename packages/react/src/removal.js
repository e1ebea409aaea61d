import { useEffect, useInsertionEffect } from 'react';

/**
 * Calls `release`, perhaps twice, once React has removed `owner.node` for good.
 *
 * A clean-up alone does not say so. Suspense, Activity, StrictMode and Fast Refresh all run them
 * while keeping a component's state, and Rust's state must stay as well.
 *
 * @param {{ node?: HTMLElement | null, release(): void }} owner
 */
export function useRemoval(owner) {
  useEffect(() => () => releaseIfGone(owner), [owner]);
  // All that is left to clean up when a hidden Activity is removed. The node goes just after it.
  useInsertionEffect(() => () => queueMicrotask(() => releaseIfGone(owner)), [owner]);
}

/** @param {Parameters<typeof useRemoval>[0]} owner */
function releaseIfGone(owner) {
  if (!owner.node?.isConnected) owner.release();
}
