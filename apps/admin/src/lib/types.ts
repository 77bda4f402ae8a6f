import type { Component } from 'svelte';

export type Icon = Component<{ size?: number; class?: string }>;
export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export interface Option {
  value: string;
  label: string;
  /** A second, quieter text, where there is room for one. */
  detail?: string;
}
