import type { Session } from '$lib/session';

declare global {
  namespace App {
    interface PageData {
      session?: Session;
    }
    /** Missing under Vite's development server. */
    interface Platform {
      req?: { apiUrl: string };
    }
  }
}
