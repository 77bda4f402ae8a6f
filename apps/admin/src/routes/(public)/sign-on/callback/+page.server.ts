import { FinishSignOnDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { attemptCookie, returnCookie } from '$lib/server/cookies';
import { admit } from '$lib/server/sign-in';

export function load(event) {
  const [attempt, next] = [attemptCookie.get(event), returnCookie.get(event)];
  attemptCookie.delete(event);
  returnCookie.delete(event);
  if (!attempt)
    return {
      problems: [
        { code: 'INVALID_CREDENTIALS', message: 'This sign-on has expired, or began in another browser.' },
      ],
    };
  const finishing = ask(event, FinishSignOnDocument, { attempt, query: event.url.search.slice(1) });
  return admit(
    event,
    finishing.then(({ finishSignOn }) => finishSignOn),
    next,
  );
}
