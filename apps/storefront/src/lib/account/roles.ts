export const managesAccount = ({ accountRole }: { accountRole: string | null }) =>
  accountRole === 'owner' || accountRole === 'admin';
