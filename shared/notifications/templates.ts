import type { TemplateOverride } from '../db/entities/index.js';
import { refuse } from '../problems.js';
import { DEFAULT_TEMPLATES } from './defaults/index.js';
import type { Template } from './types.js';

export interface StoreTemplate extends Template {
  customized: boolean;
}

/** The defaults, with a store's changes laid over them. */
export const templatesWith = (overrides: TemplateOverride[]): StoreTemplate[] =>
  DEFAULT_TEMPLATES.map((template) => {
    const { enabled, ...texts } = overrides.find(({ code }) => code === template.code) ?? {};
    const own = Object.entries(texts).filter(([key, value]) => key !== 'code' && value !== undefined);
    return {
      ...template,
      ...Object.fromEntries(own),
      enabled: enabled ?? template.enabled,
      customized: own.length > 0,
    };
  });

export const templateOf = <T extends Template>(templates: T[], code: string, field = 'code'): T =>
  templates.find((template) => template.code === code) ??
  refuse('NOT_FOUND', `There is no template "${code}".`, field);
