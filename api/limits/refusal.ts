import { GraphQLError } from 'graphql';
import type { SettingName } from '../../shared/runtime/config.js';

/** Has the status of a validation error: 400, or 200 for a client that takes only application/json. */
export const pastLimit = (message: string, setting?: SettingName): GraphQLError =>
  new GraphQLError(setting ? `${message} The limit is the setting ${setting}.` : message, {
    extensions: { code: 'BAD_REQUEST', http: { spec: true, status: 400 } },
  });
